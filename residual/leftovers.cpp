#include "residual/leftovers.hpp"

#include <algorithm>

#include "program/linked_names.hpp"
#include "program/scopes.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

bool mentions_name(Term body, std::string_view name) {
  return has_subterm(body,
                     [&](Term part) { return part.is_callable() && part.name().text() == name; });
}

std::string declared_reason(const Predicate& predicate) {
  if (predicate.is_dynamic) return "it is dynamic";
  if (predicate.is_tabled) return "it is tabled";
  return predicate.is_multifile ? "it is multifile or a hook" : "";
}

class LeftoverFinder {
 public:
  LeftoverFinder(const AssertionTable& assertions, const Program& program,
                 const Restrictions& restrictions)
      : assertions_(assertions), program_(program), restrictions_(restrictions) {}

  std::vector<Remark> remarks;

  void in_residual_code(Residual& residual, const Kept& kept) {
    std::vector<std::pair<const Procedure*, PredicateKey>> reached;
    std::unordered_set<const Procedure*> seen;
    // The code of a library counts as a part of the predicate that calls it.
    const auto reach = [&](const Procedure& procedure, PredicateKey caller) {
      if (!seen.insert(&procedure).second) return;
      const bool is_own = program_.find(procedure.source) != nullptr;
      reached.emplace_back(&procedure, is_own ? procedure.source : caller);
      homes_.emplace(procedure.source, reached.back().second);
    };
    for (const Procedure& procedure : residual.procedures) {
      if (procedure.is_entry && kept.reached_entries.contains(procedure.source))
        reach(procedure, procedure.source);
    }
    for (std::size_t next = 0; next < reached.size();) {
      const Procedure* procedure = reached[next].first;
      const PredicateKey home = reached[next++].second;
      for (const Rule& rule : procedure->rules) {
        for_each_goal(rule.body, [&](const Goal& goal) {
          if (const Procedure* callee = residual.callee(goal)) return reach(*callee, home);
          if (goal.kind == Goal::Kind::call) in_residual_goal(goal.term, home);
        });
      }
    }
  }

  void in_kept_code(const Kept& kept) {
    for (const Predicate& predicate : program_.predicates()) {
      if (predicate.clauses.empty() || !kept.as_they_are.contains(predicate.key)) continue;
      if (program_.scopes->is_in_irregular_module(predicate.key)) continue;
      std::string reason = restrictions_.reason(predicate.key);
      if (reason.empty()) reason = declared_reason(predicate);
      // A goal that is not known explains all of these at once, and facts have nothing to gain.
      const auto is_fact = [](const Clause& clause) { return clause.body == atoms::truth; };
      if (reason.empty() && (kept.reaches_all || std::ranges::all_of(predicate.clauses, is_fact)))
        continue;
      remarks.push_back({.kind = Remark::Kind::kept_predicate,
                         .predicate = predicate.key,
                         .span = place_of(predicate.key),
                         .reason = std::move(reason)});
      for (const Clause& clause : predicate.clauses) {
        if (!clause.is_made) in_goal(clause.body, span_of(clause), predicate.key);
      }
    }
    for (std::size_t i = 0; i < program_.items.size(); ++i) {
      if (const Term goal = goal_of_item(program_, i))
        in_goal(goal, program_.items[i].sentence.span, {});
    }
    for (const Scopes::Module& module : program_.scopes->modules()) {
      if (module.irregularity.empty()) continue;
      remarks.push_back({.kind = Remark::Kind::kept_module,
                         .goal = module.name,
                         .span = module.irregularity_span,
                         .reason = module.irregularity});
    }
    const auto reaches_all = [](const Remark& remark) {
      return remark.kind == Remark::Kind::unknown_goal ||
             remark.kind == Remark::Kind::unknown_predicate;
    };
    if (kept.reaches_all && std::ranges::none_of(remarks, reaches_all))
      in_goal(kept.reaches_all, kept.reaches_all_span, {});
  }

  // A call that did not pay may have been put in place since.
  void add_from_unfolding(std::vector<Remark> found) {
    for (Remark& remark : found) {
      const auto home = homes_.find(remark.predicate);
      if (remark.kind == Remark::Kind::unpaid && home == homes_.end()) continue;
      remark.span = place_of(home == homes_.end() ? remark.predicate : home->second);
      remarks.push_back(std::move(remark));
    }
  }

 private:
  Span span_of(const Clause& clause) const { return program_.items[clause.item].sentence.span; }
  Span place_of(PredicateKey key) const {
    const Predicate* predicate = program_.find(key);
    return predicate == nullptr || predicate->clauses.empty() ? Span()
                                                              : span_of(predicate->clauses.front());
  }

  void in_goal(Term body, Span span, PredicateKey owner) {
    for_each_reference(program_, assertions_, body, [&](const Reference& reference) {
      const bool is_undefined = reference.use == Reference::Use::unknown;
      if (is_undefined ? restrictions_.is_changed(reference.predicate)
                       : bool(reference.predicate.name))
        return;
      remarks.push_back(
          {.kind = is_undefined ? Remark::Kind::unknown_predicate : Remark::Kind::unknown_goal,
           .goal = reference.goal,
           .predicate = is_undefined ? reference.predicate : owner,
           .span = span});
    });
  }

  void in_residual_goal(Term goal, PredicateKey source) {
    const std::size_t first = remarks.size();
    in_goal(goal, {}, source);
    goal = innermost(Atom(), goal).goal;
    if (remarks.size() == first && goal.is_callable() && has_closure(goal))
      remarks.push_back(
          {.kind = Remark::Kind::library_call, .goal = goal, .predicate = key_of(goal)});
    for (std::size_t i = first; i < remarks.size(); ++i) {
      const Term culprit = remarks[i].goal;
      remarks[i].span = origin(source, culprit.is_callable() ? culprit.name() : atoms::call);
    }
    if (goal.is("copy_term_nat", 2) && !search(source, goal.name())) {
      if (const auto span = search(source, program_.scopes->store().atom(">>")))
        remarks.push_back({.kind = Remark::Kind::lambda_copy, .predicate = source, .span = *span});
    }
  }

  bool has_closure(Term goal) const {
    const auto is_closure = [](const ArgumentUse& use) {
      return use.kind == ArgumentUse::Kind::goal && use.extra > 0;
    };
    return goal.name() != atoms::call && program_.find(key_of(goal)) == nullptr &&
           std::ranges::any_of(assertions_.argument_uses(key_of(goal)), is_closure);
  }

  Span origin(PredicateKey source, Atom name) {
    return search(source, name).value_or(place_of(source));
  }

  // Residual goals have no place of their own. They get that of the nearest clause, from `source`
  // along the calls, that has a goal of their name.
  std::optional<Span> search(PredicateKey source, Atom name) {
    const auto [place, is_new] = found_[source].try_emplace(name);
    if (!is_new) return place->second;
    std::vector<PredicateKey> reached{source};
    PredicateSet seen{source};
    for (std::size_t next = 0; next < reached.size();) {
      const Predicate* predicate = program_.find(reached[next++]);
      if (predicate == nullptr) continue;
      for (const Clause& clause : predicate->clauses) {
        bool has_goal = mentions_name(clause.body, name.text());
        for_each_reference(program_, assertions_, clause.body, [&](const Reference& use) {
          has_goal = has_goal || (name == atoms::call && use.goal.is_variable());
          if (use.predicate.name && seen.insert(use.predicate).second)
            reached.push_back(use.predicate);
        });
        if (has_goal) return place->second = span_of(clause);
      }
    }
    return std::nullopt;
  }

  const AssertionTable& assertions_;
  const Program& program_;
  const Restrictions& restrictions_;
  std::unordered_map<PredicateKey, PredicateKey> homes_;  // by the source of a procedure
  std::unordered_map<PredicateKey, std::unordered_map<Atom, std::optional<Span>>> found_;
};

}  // namespace

std::vector<Remark> find_leftovers(std::span<Residual* const> residuals, const Program& program,
                                   const Restrictions& restrictions, const Kept& kept,
                                   std::vector<Remark> from_unfolding) {
  if (!restrictions.program_reason().empty()) {
    return {{.kind = Remark::Kind::kept_program,
             .span = restrictions.program_span(),
             .reason = restrictions.program_reason()}};
  }
  LeftoverFinder finder(residuals.front()->assertions, program, restrictions);
  for (Residual* residual : residuals) finder.in_residual_code(*residual, kept);
  finder.in_kept_code(kept);
  finder.add_from_unfolding(std::move(from_unfolding));
  return std::move(finder.remarks);
}

}  // namespace burnish
