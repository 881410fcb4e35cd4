// Conditional compilation. A condition is decided only where every installation of the dialect, or
// the one at hand for exists_source/1, gives the same answer without running the program.
#pragma once

#include <vector>

#include "program/loading/search_paths.hpp"
#include "syntax/sentence.hpp"
#include "term/store.hpp"

namespace burnish::loading {

// Whether a directive's goal is if/1, elif/1, else or endif.
bool is_conditional(Term goal);

// The conditionals that are open in one file.
class Conditions {
 public:
  Conditions(Store& store, const SearchPaths& paths, Diagnostics& diagnostics)
      : store_(store), paths_(paths), diagnostics_(diagnostics) {}

  // Gives the goal of the directive that must stay in the program, or no term.
  Term follow(Term goal, Span span);
  void finish();

  bool is_skipping() const { return !open_.empty() && open_.back().is_skipping; }
  // Whether the current sentence may or may not be loaded.
  bool is_uncertain() const { return undecided_count_ > 0; }

 private:
  struct Conditional {
    Span span;
    bool is_skipping = false;
    bool is_settled = false;  // all later branches are skipped
    bool is_undecided = false;
    bool has_else = false;
  };

  Term enter_branch(Term goal, Span span);

  Store& store_;
  const SearchPaths& paths_;
  Diagnostics& diagnostics_;
  std::vector<Conditional> open_;
  std::size_t undecided_count_ = 0;
};

}  // namespace burnish::loading
