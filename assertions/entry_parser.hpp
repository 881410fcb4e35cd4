// Reads entries. Both functions throw Malformed.
#pragma once

#include "assertions/table.hpp"

namespace burnish {

// `specification` is the part of `source` that reads `Goal` or `Goal : Precondition`. The entry's
// facts are all `none` until `derive_facts`, as its types may be defined later.
Entry parse_entry_term(Store& store, const Sentence& source, Term specification);
void derive_facts(Entry& entry, const TypeTable& types);

}  // namespace burnish
