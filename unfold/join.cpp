#include "unfold/join.hpp"

#include <algorithm>
#include <unordered_set>

#include "term/unify.hpp"

namespace burnish {
namespace {

constexpr std::ptrdiff_t min_exits_for_one_unknown = 4;

template <class Visit>
void at_each_exit(State& state, const Exits& exits, Visit visit) {
  const State::Mark start = state.mark();
  for (std::size_t i = 0; i < exits.size(); ++i) {
    state.apply(exits[i].delta);
    visit(i);
    state.undo(start);
  }
}

Generalization generalize_at_exits(Store& store, State& state, const Exits& exits, Term term) {
  std::vector<Term> values;
  at_each_exit(state, exits, [&](std::size_t) { values.push_back(state.resolve(term)); });
  return generalize(store, values);
}

bool is_uniform(const std::vector<Term>& column) {
  return std::ranges::all_of(column, [&](Term term) { return term == column.front(); });
}

Path joined_path(const Path& start, const Exits& exits) {
  Path path = start;
  for (const Exit& exit : exits) {
    const Path& end = exit.delta.path;
    path.clock = std::max(path.clock, end.clock);
    path.code_clock = std::max(path.code_clock, end.code_clock);
    path.trace += mix_hash(0, end.trace - start.trace);
    path.code_trace += end.code_trace - start.code_trace;
    path.nothing_bound = path.nothing_bound && end.nothing_bound;
  }
  return path;
}

class Joiner {
 public:
  Joiner(Store& store, State& state, const Exits& exits)
      : store_(store), state_(state), exits_(exits) {}

  void join(VariableId first_local) {
    find_changed(first_local);
    general_ = generalize_at_exits(store_, state_, exits_, store_.compound(atoms::comma, fresh_));
    choose_carriers();
    is_bound_silently_.resize(fresh_.size());
    for (const Term variable : seen_) common_facts_.emplace(variable, every_fact);
    at_each_exit(state_, exits_, [&](std::size_t exit) { finish_exit(exit); });
    adopt();
  }

 private:
  static constexpr auto every_fact = static_cast<Facts>(0xFFFF);

  void find_changed(VariableId first_local) {
    std::unordered_set<VariableId> listed;
    for (const Exit& exit : exits_) {
      for (const auto& change : exit.delta.changes) {
        if (change.first >= first_local || !listed.insert(change.first).second) continue;
        const Term variable = Term::variable(change.first);
        (state_.is_fresh(variable) ? fresh_ : seen_).push_back(variable);
      }
    }
  }

  // A carrier holds one difference at run time. A variable that is that difference carries it
  // itself.
  void choose_carriers() {
    carriers_.resize(general_.differences.size());
    for (std::size_t i = 0; i < carriers_.size(); ++i) {
      if (is_uniform(general_.differences[i])) carriers_[i] = general_.differences[i].front();
    }
    for (std::size_t i = 0; i < fresh_.size(); ++i) {
      const Term shape = general_.term.arg(i);
      if (shape.is_variable() && !carriers_[shape.variable_id()])
        carriers_[shape.variable_id()] = fresh_[i];
    }
    for (std::size_t i = 0; i < carriers_.size(); ++i) {
      if (!carriers_[i]) carriers_[i] = state_.new_variable();
      for (const Term value : general_.differences[i]) {
        if (value.is_variable()) state_.suggest_name(carriers_[i], state_.name_of(value));
      }
      common_facts_.emplace(carriers_[i], every_fact);
    }
  }

  void finish_exit(std::size_t exit) {
    for (std::size_t i = 0; i < carriers_.size(); ++i) {
      const Term value = general_.differences[i][exit];
      if (is_uniform(general_.differences[i])) continue;
      if (value != carriers_[i] && !state_.variable(carriers_[i]).is_seen()) {
        exits_[exit].code->parts.push_back(
            {Goal::Kind::assign, store_.compound(atoms::equals, {carriers_[i], value})});
      }
      exposed_.push_back(value);
      exposed_.push_back(carriers_[i]);
    }
    for (std::size_t i = 0; i < fresh_.size(); ++i) {
      if (state_.is_fresh(fresh_[i])) is_bound_silently_[i] = true;
    }
    const auto meet = [&](Term variable, Term value) {
      Facts& facts = common_facts_.at(variable);
      facts = facts & state_.facts(value);
    };
    for (std::size_t i = 0; i < carriers_.size(); ++i)
      meet(carriers_[i], general_.differences[i][exit]);
    for (const Term variable : seen_) meet(variable, state_.resolve(variable));
  }

  void adopt() {
    const auto adopt_facts = [&](Term variable) {
      state_.set(variable, {Term(), common_facts_.at(variable)});
    };
    std::ranges::for_each(carriers_, adopt_facts);
    std::ranges::for_each(seen_, adopt_facts);
    for (const Term term : exposed_) state_.expose(term);
    for (std::size_t i = 0; i < fresh_.size(); ++i) {
      const Term value = substitute(store_, general_.term.arg(i), carriers_);
      if (value != fresh_[i])
        state_.set(fresh_[i], {value, is_bound_silently_[i] ? Facts::fresh : Facts::none});
    }
    state_.path = joined_path(state_.path, exits_);
  }

  Store& store_;
  State& state_;
  const Exits& exits_;
  std::vector<Term> fresh_;  // before the choice, and changed in it
  std::vector<Term> seen_;
  std::vector<bool> is_bound_silently_;  // at some exit, for each of `fresh_`
  Generalization general_;
  std::vector<Term> carriers_;
  std::vector<Term> exposed_;
  std::unordered_map<Term, Facts> common_facts_;
};

}  // namespace

void join(Store& store, State& state, const Exits& exits, VariableId first_local) {
  Joiner(store, state, exits).join(first_local);
}

// Symbols steer a program. Numbers are mostly its data, except where they are a goal's own argument
// in all cases, as a program counter is.
bool is_decided_by_exits(Store& store, State& state, const Exits& exits, Term goal) {
  const Generalization general = generalize_at_exits(store, state, exits, goal);
  const bool only_unifies = std::ranges::all_of(
      exits, [&](const Exit& exit) { return exit.delta.path.code_clock == state.path.code_clock; });
  for (VariableId id = 0; id < general.differences.size(); ++id) {
    const std::vector<Term>& column = general.differences[id];
    if (std::ranges::all_of(column, &Term::is_variable)) continue;
    if (only_unifies) return true;
    const auto unknown = std::ranges::count_if(column, &Term::is_variable);
    if (unknown * min_exits_for_one_unknown > std::ssize(column)) continue;
    if (std::ranges::any_of(column,
                            [](Term term) { return !term.is_variable() && !term.is_number(); }))
      return true;
    if (unknown > 0) continue;
    if (std::ranges::count(general.term.args(), Term::variable(id)) > 0) return true;
  }
  return false;
}

}  // namespace burnish
