// The goals that load files.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "program/predicate_key.hpp"
#include "term/store.hpp"

namespace burnish::loading {

struct LoadGoal {
  struct File {
    Term specification;
    Term into;  // the M of `M:File`, or no term
  };

  Term goal;  // without its module
  std::vector<File> files;
  Term selection;  // the import list, if there is one
  bool takes_plain_files = false;
  bool is_lazy = false;  // autoload, which imports no operators
  bool is_reexport = false;
  bool loads_again = false;  // even if the file is loaded
  bool may_be_absent = false;
  bool has_other_options = false;  // that change what loading the file does
};
std::optional<LoadGoal> parse_load_goal(Term goal);

// The same kind of goal for one file. No term for `selection` leaves it as it is.
Term load_goal_for(Store& store, const LoadGoal& load, LoadGoal::File file, Term selection = {});

// The name that an imported predicate has in the module that is loaded.
Atom original_name(Term selection, PredicateKey imported);

// Gives a directive's goal with `replace(load)` for each goal that loads files, also within
// control constructs. No term from `replace` leaves that goal.
Term replace_load_goals(Store& store, Term goal,
                        const std::function<Term(const LoadGoal&)>& replace);

}  // namespace burnish::loading
