#include "unfold/context.hpp"

#include "unfold/machine/machine.hpp"

namespace burnish {

UnfoldContext::UnfoldContext(Consultation& known, const UnfoldOptions& settings, Thrift level)
    : definitions(known),
      store(known.store),
      assertions(known.assertions),
      options(settings),
      thrift(level),
      versions(known.store),
      embedding(&known.static_data),
      machine_steps_left(settings.max_steps) {}

UnfoldContext::~UnfoldContext() = default;

Machine& UnfoldContext::machine() {
  if (!machine_) machine_ = std::make_unique<Machine>(*this);
  return *machine_;
}

std::optional<Answers> UnfoldContext::evaluate(Term goal, const EvaluationContext& evaluation,
                                               std::size_t& work) {
  std::optional<Answers> answers = assertions.evaluate(goal, evaluation);
  if (!answers) return answers;
  for (const Term answer : *answers) {
    for (std::size_t i = 0; i < answer.arity() && same_functor(answer, goal); ++i) {
      const Term result = answer.arg(i);
      if (result == goal.arg(i)) continue;
      work += result.is_atom() ? result.name().text().size() / 8
                               : std::min<std::size_t>(result.size(), 1U << 16U);
      const auto is_text = [](Term arg) { return !arg.is_compound() || arg.is_cons(); };
      if (result.is_atom() && goal.name().text().find("atom") != std::string_view::npos &&
          std::ranges::all_of(goal.args(), is_text)) {
        embedding.note_made_atom(result.name());
      }
    }
  }
  return answers;
}

}  // namespace burnish
