// Every Prolog warns of a variable that a sentence mentions once. SWI-Prolog also follows the paths
// through a clause body. It warns of `X` where that first occurs
//   - within `\+`, and only once there, or
//   - in a branch of `;`, only once there, and not after the disjunction,
// and it warns of `_X` where that occurs twice on one path.
#include "syntax/singletons.hpp"

#include <algorithm>
#include <utility>

#include "syntax/grammar.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

// Below this nesting of branches, variables get the name that is never checked.
constexpr std::size_t deepest_branch = 256;

template <class Visit>
void for_each_occurrence(Term term, Visit visit) {
  SmallVector<Term, 32> pending{term};
  while (!pending.empty()) {
    const Term next = pending.back();
    pending.pop_back();
    if (next.is_variable()) visit(next.variable_id());
    if (!next.is_ground()) pending.insert(pending.end(), next.args().begin(), next.args().end());
  }
}

class PathCounter {
 public:
  Usage usage(VariableId variable) const {
    const auto found = counts_.find(variable);
    if (found == counts_.end()) return Usage::repeated;
    const Count& count = found->second;
    if (!count.is_alone_in_branch && !count.is_suspect) return Usage::repeated;
    return count.on_path == 1 ? Usage::once_per_branch : Usage::mixed;
  }

  void add_term(Term term) {
    for_each_occurrence(term, [&](VariableId variable) {
      Count& count = counts_[variable];
      if (count.on_path++ == 0) introduced_.push_back(variable);
      count.is_alone_in_branch = false;
    });
  }

  void add_body(Term body, std::size_t depth) {
    if (depth > deepest_branch) return add_unchecked(body);
    SmallVector<Term> pending{body};
    while (!pending.empty()) {
      const Term goal = pending.back();
      pending.pop_back();
      if (goal.is(atoms::semicolon, 2)) {
        add_branches(goal, depth + 1);
      } else if (goal.is(atoms::negation, 1)) {
        add_negation(goal.arg(0), depth + 1);
      } else if (is_sequence(goal)) {
        pending.insert(pending.end(), goal.args().rbegin(), goal.args().rend());
      } else {
        add_term(goal);
      }
    }
  }

 private:
  struct Count {
    std::size_t on_path = 0;          // the most occurrences on one path up to here
    bool is_alone_in_branch = false;  // a later occurrence clears this
    bool is_suspect = false;          // and nothing clears this

    void join(const Count& branch) {
      on_path = std::max(on_path, branch.on_path);
      is_alone_in_branch |= branch.is_alone_in_branch || branch.on_path == 1;
      is_suspect |= branch.is_suspect;
    }
  };

  static bool is_sequence(Term goal) {
    return goal.is(atoms::comma, 2) || goal.is(atoms::arrow, 2) || goal.is(atoms::soft_arrow, 2) ||
           goal.is(atoms::bar, 2) || goal.is(atoms::colon, 2) || goal.is("@", 2) || goal.is("$", 1);
  }

  void add_unchecked(Term body) {
    add_term(body);
    for_each_variable(body, [&](VariableId variable) {
      ++counts_[variable].on_path;
      counts_[variable].is_suspect = true;
    });
  }

  void add_negation(Term goal, std::size_t depth) {
    const std::size_t first = introduced_.size();
    add_body(goal, depth);
    for (const VariableId variable : std::span(introduced_).subspan(first)) {
      if (counts_[variable].on_path == 1) counts_[variable].is_suspect = true;
    }
    introduced_.resize(first);  // SWI-Prolog goes on counting these in the next branch
  }

  void add_branches(Term disjunction, std::size_t depth) {
    const std::size_t first = introduced_.size();
    std::unordered_map<VariableId, Count> joined;
    const auto add_branch = [&](Term branch) {
      add_body(branch, depth);
      for (const VariableId variable : std::span(introduced_).subspan(first)) {
        joined[variable].join(std::exchange(counts_[variable], {}));
      }
      introduced_.resize(first);
    };
    for (; disjunction.is(atoms::semicolon, 2); disjunction = disjunction.arg(1)) {
      add_branch(disjunction.arg(0));
    }
    add_branch(disjunction);
    for (const auto& [variable, count] : joined) {
      counts_[variable].join(count);
      introduced_.push_back(variable);
    }
  }

  std::unordered_map<VariableId, Count> counts_;
  std::vector<VariableId> introduced_;  // those that the current path has met
};

PathCounter count_paths(Store& store, const Sentence& sentence) {
  Term clause = sentence.term;
  if (clause.is(atoms::grammar_neck, 2)) {
    Diagnostics ignored;
    if (const auto translated = translate_grammar_rule(store, sentence, ignored)) {
      clause = translated->term;
    }
  }
  while (clause.is(atoms::colon, 2)) clause = clause.arg(1);
  PathCounter paths;
  if (clause.is(atoms::neck, 2) || clause.is(atoms::single_sided_neck, 2)) {
    paths.add_body(clause.arg(0), 0);  // the head, and the guard of a `=>` rule
    paths.add_body(clause.arg(1), 0);
  }
  return paths;
}

}  // namespace

std::unordered_map<VariableId, Usage> variable_usage(Store& store, const Sentence& sentence) {
  std::unordered_map<VariableId, Usage> usages;
  for_each_occurrence(sentence.term, [&](VariableId variable) {
    const auto [place, is_new] = usages.try_emplace(variable, Usage::once);
    if (!is_new) place->second = Usage::repeated;
  });
  if (store.dialect() != Dialect::swi || usages.empty()) return usages;
  const PathCounter paths = count_paths(store, sentence);
  for (auto& [variable, usage] : usages) {
    if (usage == Usage::repeated) usage = paths.usage(variable);
  }
  return usages;
}

}  // namespace burnish
