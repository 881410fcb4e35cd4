// Takes goals of a run to a host's evaluator, and its answers back.
#include <fmt/core.h>

#include "context.hpp"
#include "term/traverse.hpp"

namespace burnish::library {
namespace {

struct Bridge {
  burnish_context* context;
  burnish_evaluator evaluator;
  void* data;

  std::optional<Answers> operator()(Term goal, const EvaluationContext& run) const {
    if (goal.size() > run.max_term_size) return std::nullopt;
    const Canonical asked = canonical(run.store, goal);
    const Term list = ask(asked.term, run.store);
    if (!list) return std::nullopt;
    Answers answers = *list_elements(list);
    if (answers.size() > run.max_answers) return std::nullopt;
    for (Term& answer : answers) {
      if (answer.size() > run.max_term_size + goal.size()) return std::nullopt;
      std::unordered_map<VariableId, VariableId> added;
      answer = map_variables(run.store, answer, [&](VariableId id) {
        if (id < asked.variables.size()) return asked.variables[id];
        return Term::variable(run.first_new_variable +
                              added.try_emplace(id, added.size()).first->second);
      });
    }
    return answers;
  }

  // Gives a proper list of instances of the goal's predicate, or no term.
  Term ask(Term goal, Store& store) const {
    const std::scoped_lock lock(context->evaluator_lock);
    HostTerms& terms = context->terms;
    const Term question = copy_term(goal, terms.store());
    const auto failure = [&](std::string_view what) {
      return Failure(BURNISH_ERROR_EVALUATOR,
                     fmt::format("the evaluator of {} {}", terms.text(question), what));
    };
    const burnish_term asked = terms.admit(question);
    burnish_term handle = 0;
    burnish_status status = BURNISH_OK;
    try {
      status = evaluator(data, context, asked, &handle);
    } catch (...) {
      throw failure("threw an exception");
    }
    if (status != BURNISH_OK) throw failure(fmt::format("gave: {}", burnish_status_text(status)));
    if (handle == 0) return {};
    if (!terms.has(handle)) throw failure("gave no term of its context");
    const auto answers = list_elements(terms.term(handle));
    if (!answers) throw failure("gave no list");
    for (const Term answer : *answers) {
      if (answer != question && !same_functor(answer, question))
        throw failure("gave an answer with another name or arity");
    }
    return copy_term(terms.term(handle), store);
  }
};

}  // namespace
}  // namespace burnish::library

using namespace burnish::library;

burnish_status burnish_add_evaluator(burnish_context* context, const char* name, size_t arity,
                                     burnish_evaluator evaluator, void* data) {
  return with_new_premises(context, [&](burnish_context& given) {
    require(evaluator != nullptr, BURNISH_ERROR_ARGUMENT, "the evaluator is null");
    const burnish::PredicateKey key = given.terms.predicate(text_at(name), arity);
    auto& builtins = given.request.host.builtins;
    std::erase_if(builtins,
                  [&](const auto& old) { return old.name == name && old.arity == arity; });
    builtins.push_back({name, key.arity, Bridge{context, evaluator, data}});
  });
}
