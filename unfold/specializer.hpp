// Global control. The fixpoint engine asks for the clauses of each version that it reaches, and
// this source answers by unfolding the version's goal under the call pattern.
//
// A goal that embeds one of its ancestors in the global tree, and unfolds along the same
// characteristic tree, gains nothing by being a version of its own. Its definition is then a call
// of the most specific generalization of the two.
//
//     rev(L, [], R)    rev(L, [A], R)    rev(L, Acc, R)
#pragma once

#include <deque>
#include <map>

#include "analysis/analysis.hpp"
#include "unfold/answers.hpp"
#include "unfold/definitions.hpp"
#include "unfold/unfolder.hpp"

namespace burnish {

class Specializer final : public DefinitionSource {
 public:
  Specializer(Store& store, const Program& program, const AssertionTable& assertions,
              const Restrictions& restrictions, const UnfoldOptions& options, Thrift thrift);
  // For the entries of one module of a linked program.
  Specializer(Consultation& definitions, Atom module, const UnfoldOptions& options, Thrift thrift);

  // The entry, whose predicate must be unfoldable, as a call of its version.
  Entry add_entry(const Entry& entry);

  bool defines(PredicateKey predicate) const override;
  const Definition& define(PredicateKey predicate, std::span<const Facts> arguments) override;

  // The goal that a version stands for. Its variables are the version's arguments.
  Term goal_of(PredicateKey predicate) const;
  // Empty unless the options ask for it.
  Derivation derivation_of(const Definition& definition) const;
  std::size_t steps() const {
    return context_.statistics.steps + context_.statistics.machine_steps + shapes_->steps();
  }
  // The code has outgrown the input. It is still right, but more thrift would make it better.
  bool is_overgrown() const { return growth_left_ == 0; }
  // Makes `define` throw Overgrown at that point, for a caller that would drop the code anyway.
  void stop_when_overgrown() { stops_when_overgrown_ = true; }
  struct Overgrown {};
  std::size_t input_size() const { return input_size_; }
  // Of all the code with calls in it.
  const Tally& unfolded() const { return unfolded_; }
  std::size_t last_item_read() const {
    return std::max(context_.last_item_read, shapes_->last_item_read());
  }
  const UnfoldStatistics& statistics() const { return context_.statistics; }
  // About the versions that a solved analysis reaches.
  std::vector<Remark> remarks(const Analysis& analysis) const;

 private:
  void set_budgets();
  bool is_of_another_module(Term goal) const;
  bool has_its_original(Term goal) const;
  bool can_stay_as_it_is(Term goal) const;
  Term with_closures_only(Term goal) const;
  Resultants delegation(Term general, VersionId id, const StopCause& cause);
  Resultants call_without_shape(Term general, VersionId id, const StopCause& cause = {});
  Resultants call_by_name(VersionId id);
  bool decides_a_goal(const Rule& rule, std::span<const Facts> arguments,
                      std::vector<Facts>& useful);
  Resultants make_rule(VersionId id, std::span<const Facts> arguments);
  Resultants unfold_within_budgets(VersionId id, std::span<const Facts> arguments, UnfoldRule rule);

  Resultants accept(Resultants resultants);
  std::vector<VersionId> embedded_ancestors(VersionId id, Embedded at_least);
  Term generalized(Term goal, Term ancestor) const;
  Resultants call_of(Term general, VersionId id, Remark::Kind why, VersionId ancestor = no_version);
  Remark::Kind spent_budget() const {
    return steps_left_ == 0 || is_crowded_ ? Remark::Kind::step_budget : Remark::Kind::size_budget;
  }
  bool is_exhausted() const {
    return steps_left_ == 0 || code_left_ == 0 || is_overgrown() || is_crowded_;
  }
  bool is_too_much(VersionId id);

  std::size_t explored_ = 0;  // steps, of which there should be few for each of `results_`
  std::size_t results_ = 0;   // steps saved, and nodes of code
  std::unique_ptr<Definitions> own_definitions_;
  UnfoldContext context_;
  Atom module_;
  std::unique_ptr<AnswerShapes> shapes_;
  std::map<std::pair<VersionId, std::vector<Facts>>, Definition> definitions_;
  std::unordered_map<const Definition*, Derivation> derivations_;
  std::unordered_map<PredicateKey, std::size_t> versions_of_;
  std::unordered_map<PredicateKey, std::size_t> unpaid_versions_of_;
  std::unordered_set<PredicateKey> entry_predicates_;
  std::unordered_set<PredicateKey> special_entries_;  // those with an entry for some calls only
  Tally unfolded_;
  std::size_t input_size_ = 0;
  std::size_t steps_left_ = 0;
  std::size_t code_left_ = 0;
  std::size_t growth_left_ = SIZE_MAX;

  std::size_t speculation_ = 0;
  bool stops_when_overgrown_ = false;
  bool is_crowded_ = false;
};

}  // namespace burnish
