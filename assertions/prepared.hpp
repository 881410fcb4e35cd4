// The built-in assertions in the form that the build gives them, so that a run parses none, and
// unpacks only those about the predicates that it meets.
#pragma once

#include <string_view>

#include "assertions/assertion_parser.hpp"
#include "term/archive.hpp"

namespace burnish {

// An archive of three sequences, each after its length: the sentences that define types, the hooks,
// and the predicates. A predicate is its name as text, its arity, its BuiltinFlags, and a text that
// is the archive of its statements.
std::string_view prepared_builtins(Dialect dialect);

enum BuiltinFlags : std::uint8_t { builtin_is_fixed = 1, builtin_is_opaque = 2 };

// Of a built-in statement. The key is left out.
void write_statement(ArchiveWriter& archive, const Statement& statement);
Statement read_statement(ArchiveReader& archive, PredicateKey key);

}  // namespace burnish
