// The predicates that a goal may reach by their names when it runs as it stands.
#pragma once

#include <functional>

#include "assertions/table.hpp"
#include "program/program.hpp"

namespace burnish {

struct Reference {
  enum class Use : std::uint8_t {
    call,
    inspect,  // reads its clauses or properties
    change,   // adds or removes clauses
    unknown,  // a call of something that nothing defines or describes, which may call anything
  };
  Use use = Use::call;
  PredicateKey predicate;  // with no name, any predicate
  Term goal;               // that makes the reference
};

void for_each_reference(const Program& program, const AssertionTable& assertions, Term body,
                        const std::function<void(const Reference&)>& visit);

// The goal that a directive runs, or no term if it only declares something.
Term goal_of_directive(Term directive);
// The same for any item of a program, qualified if it stands in another module than the root.
Term goal_of_item(const Program& program, std::size_t index);

// Whether a format may hold `~@`.
bool may_call_from_format(Term format);

}  // namespace burnish
