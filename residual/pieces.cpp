// GNU Prolog's compiler overflows on a term with a few hundred structures that are no last
// argument, or some thousand nodes. The rest of such a term comes from a predicate of its own.
//
//     p([f(1), ..., f(300)]).        p([f(1), ..., f(100)|T]) :- p__1(T).
//                                    p__1([f(101), ...]).
#include <algorithm>
#include <utility>

#include "residual/passes.hpp"
#include "term/traverse.hpp"
#include "unfold/control.hpp"

namespace burnish {
namespace {

constexpr std::size_t registers_of_piece = 100;
constexpr std::size_t nodes_of_piece = 1500;
constexpr std::size_t nodes_of_small_term = 8;
constexpr std::size_t spare_registers = 20;
constexpr std::size_t max_variables_of_piece = 200;

bool needs_register(Term term) { return term.is_compound() || term.is_real(); }

// A new variable would be one of them.
bool has_free_variables_of_its_own(Term goal) {
  return goal.is("bagof", 3) || goal.is("setof", 3) ||
         std::ranges::any_of(goal.args(), [](Term arg) { return arg.is(atoms::caret, 2); });
}

class PieceCutter {
 public:
  PieceCutter(Residual& residual, PredicateKey source, Rule& clause)
      : residual_(residual), source_(source), clause_(clause) {}

  void run() {
    Goal calls;
    clause_.head = cut(clause_.head, calls);
    cut_within(clause_.body);
    if (!has_cut_) return;
    append_goal(calls, std::move(clause_.body));
    clause_.body = std::move(calls);
    simplify_control(clause_.body);
    update_meta_calls(residual_.store, clause_.body);
  }

 private:
  void cut_within(Goal& goal) {
    const bool is_meta_call = goal.kind == Goal::Kind::meta_call;
    if (is_meta_call && has_free_variables_of_its_own(goal.term)) return;
    for (Goal& part : goal.parts) cut_within(part);
    if (!goal.term) return;
    Goal calls;
    // The goals of a meta-call are put back into its term at the end.
    Term data = goal.term;
    for (const Goal& part : goal.parts)
      data = replace_argument(residual_.store, data, part.argument, atoms::truth);
    const Term piece = cut(data, calls);
    if (piece != data) goal.term = piece;
    if (calls.parts.empty()) return;
    calls.argument = std::exchange(goal.argument, 0);
    calls.parts.push_back(std::move(goal));
    goal = std::move(calls);
  }

  Term cut(Term term, Goal& calls) {
    if (term.size() <= registers_of_piece) return term;
    registers_ = nodes_ = 0;
    return first_piece(term, calls);
  }

  // The budget of nodes bounds the depth of this recursion.
  Term first_piece(Term term, Goal& calls) {
    std::vector<Term> args(term.args().begin(), term.args().end());
    const bool is_top = nodes_ == 0;
    nodes_ += args.size();
    for (std::size_t i = 0; i < args.size(); ++i) {
      if (i + 1 < args.size() && needs_register(args[i])) ++registers_;
      if (!args[i].is_compound()) continue;
      // The first argument is what an index looks at, and a small term is not worth a predicate.
      const std::size_t spare = args[i].size() <= nodes_of_small_term ? spare_registers : 0;
      const bool fits = (is_top && i == 0) || (registers_ <= registers_of_piece + spare &&
                                               nodes_ <= nodes_of_piece + spare);
      args[i] = fits ? first_piece(args[i], calls) : hole_for(args[i], calls);
    }
    return residual_.store.compound(term.name(), args);
  }

  Term hole_for(Term rest, Goal& calls) {
    std::vector<Term> args = variables_of(rest);
    if (args.size() > max_variables_of_piece) return rest;
    Store& store = residual_.store;
    Procedure& piece = residual_.add(source_);
    args.insert(args.begin(), rest);
    Rule& fact = piece.rules.emplace_back(
        Rule{store.compound(piece.name, args), {}, clause_.variable_count, clause_.variable_names});
    renumber(store, fact);
    args.front() = add_variable(clause_);
    calls.parts.push_back(Goal::call(store.compound(piece.name, args)));
    has_cut_ = true;
    return args.front();
  }

  Residual& residual_;
  PredicateKey source_;
  Rule& clause_;
  std::size_t registers_ = 0;
  std::size_t nodes_ = 0;
  bool has_cut_ = false;
};

}  // namespace

void cut_into_pieces(Residual& residual, const Procedure& procedure, Rule& clause) {
  if (residual.store.dialect() != Dialect::swi)
    PieceCutter(residual, procedure.source, clause).run();
}

}  // namespace burnish
