#pragma once

#include "term/store.hpp"

namespace burnish {

// The term with about so many nodes, and `...` for what is left out. Each argument gets its share.
Term abbreviated(Store& store, Term term, std::size_t nodes);

}  // namespace burnish
