#include "api/purity.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "api/analyze/report.hpp"
#include "api/deep_stack.hpp"
#include "api/input.hpp"
#include "backwards/purity.hpp"
#include "program/goal.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace burnish {
namespace {

constexpr std::array<PropertyName, 4> purity_names{{{"sideff_free", &Properties::sideff_free},
                                                    {"error_free", &Properties::error_free},
                                                    {"bind_ins", &Properties::bind_ins},
                                                    {"termin", &Properties::termin}}};
constexpr Properties all_of_purity{
    .sideff_free = true, .error_free = true, .bind_ins = true, .termin = true};

class PreconditionFacts final : public VariableFacts {
 public:
  explicit PreconditionFacts(const Entry& entry) : facts_(entry.facts) {}
  Facts of(VariableId variable) const override {
    return variable < facts_.size() ? facts_[variable] : Facts::none;
  }

 private:
  std::span<const Facts> facts_;
};

// A goal, and the properties that it keeps a call from having.
struct Accusation {
  std::string goal;
  Span place;
  std::string properties;

  std::string message() const {
    return fmt::format("not proved {}, because of {}", properties, goal);
  }
};

// The properties that share a condition.
struct Guarantee {
  Term condition;
  std::string properties;
};

std::string place_text(Span span) {
  if (span.file == nullptr) return "";
  const std::vector<std::size_t>& starts = span.file->line_starts;
  return fmt::format("{}:{}: ", span.file->name,
                     std::ranges::upper_bound(starts, span.offset) - starts.begin());
}

std::string comment_line(std::string text) {
  // A file's name may hold a line break.
  std::ranges::replace(text, '\n', ' ');
  return "% " + text + "\n";
}

class PurityReporter {
 public:
  PurityReporter(Input& input, Diagnostics& diagnostics)
      : input_(input),
        store_(input.store),
        diagnostics_(diagnostics),
        standard_(input.store),
        purity_(input.store, input.program, input.assertions) {}

  std::string program_report() {
    std::string text;
    for (const Predicate& predicate : input_.program.predicates()) {
      text += (text.empty() ? "" : "\n") + predicate_report(predicate.key);
    }
    return text;
  }

  std::string goal_report(const std::string& text) {
    const std::optional<Entry> call = read_call(text);
    if (!call) return "";
    const Properties proved = purity_.of(call->goal, PreconditionFacts(*call), all_of_purity);
    std::string line;
    for (const auto& [name, member] : purity_names) {
      if (proved.*member) line.append(line.empty() ? "" : " ").append(name);
    }
    for (const Accusation& accusation : accusations(*call, proved)) {
      diagnostics_.note("impure", accusation.place, accusation.message());
    }
    return line + "\n";
  }

 private:
  std::optional<Entry> read_call(const std::string& text) {
    const auto sentence = read_sentence(store_, input_.sources.add("--goal", text),
                                        *input_.program.final_syntax, diagnostics_);
    if (!sentence) return std::nullopt;
    Entry call{.source = *sentence, .goal = sentence->term};
    if (call.goal.is(atoms::colon, 2)) {
      auto parsed = input_.assertions.parse_entry(*sentence, diagnostics_);
      if (!parsed) return std::nullopt;
      call = std::move(*parsed);
    }
    if (!call.goal.is_callable()) {
      diagnostics_.error("goal", sentence->span, "the goal must be an atom or a compound term");
      return std::nullopt;
    }
    const Atom own_module = input_.program.module ? input_.program.module : store_.atom("user");
    if (call.module && call.module != own_module) {
      diagnostics_.error("goal", sentence->span,
                         fmt::format("the goal is in module {}, but the program is in {}",
                                     call.module.text(), own_module.text()));
      return std::nullopt;
    }
    warn_if_unknown(call);
    return call;
  }

  void warn_if_unknown(const Entry& call) {
    const PredicateKey key = key_of(call.goal);
    if (is_control_construct(call.goal) || call.goal.is("!", 0)) return;
    if (input_.program.find(key) != nullptr || input_.assertions.origin(key)) return;
    diagnostics_.warning("unknown-goal", call.source.span,
                         "nothing defines or describes " + indicator_text(input_, key));
  }

  std::vector<Accusation> accusations(const Entry& call, const Properties& proved) {
    std::vector<Accusation> all;
    for (const auto& [name, member] : purity_names) {
      if (proved.*member) continue;
      const auto blame = purity_.blame(call.goal, PreconditionFacts(call), member);
      if (!blame) continue;
      const Sentence& source = blame->clause == nullptr
                                   ? call.source
                                   : input_.program.items[blame->clause->item].sentence;
      const std::string goal =
          term_text(store_, blame->goal, *input_.program.final_syntax, source.variable_names);
      const auto same = std::ranges::find_if(all, [&](const Accusation& other) {
        return other.goal == goal && other.place.file == source.span.file &&
               other.place.offset == source.span.offset;
      });
      if (same == all.end()) {
        all.push_back({goal, source.span, std::string(name)});
      } else {
        same->properties.append(", ").append(name);
      }
    }
    return all;
  }

  std::string predicate_report(PredicateKey key) {
    Entry call = general_entry(input_, key);
    std::vector<Term> arguments;
    for (const std::string& name : argument_names(key.arity)) {
      arguments.push_back(Term::variable(static_cast<VariableId>(arguments.size())));
      call.source.variable_names.push_back(store_.atom(name));
    }
    Properties always;
    std::vector<Guarantee> guarantees;
    for (const auto& [name, member] : purity_names) {
      const std::optional<Term> condition = purity_.condition(key, member, arguments);
      if (!condition) continue;
      always.*member = *condition == atoms::truth;
      auto same = std::ranges::find(guarantees, *condition, &Guarantee::condition);
      if (same == guarantees.end()) same = guarantees.insert(same, {*condition, {}});
      same->properties.append(same->properties.empty() ? "" : ", ").append(name);
    }
    std::string text = comment_line(head_text(input_, key));
    text += comment_line("  " + modes_text(call, purity_.safe_modes(key, arguments)));
    for (const Accusation& accusation : accusations(call, always)) {
      text += comment_line("  " + place_text(accusation.place) + accusation.message());
    }
    for (const Guarantee& guarantee : guarantees) text += assertion_text(call, guarantee);
    return text;
  }

  std::string modes_text(const Entry& call, std::optional<Term> modes) {
    if (!modes) return "no mode is known to rule out instantiation errors";
    if (*modes == atoms::truth) return "no instantiation error in any mode";
    return "no instantiation error if " +
           term_text(store_, *modes, standard_, call.source.variable_names);
  }

  // With the standard operators, which are those of an assertion file.
  std::string assertion_text(const Entry& call, const Guarantee& guarantee) {
    const std::vector<Atom>& names = call.source.variable_names;
    const bool is_conditional = guarantee.condition != atoms::truth;
    // Such a head would be read as Name/Arity, and that form can have no condition.
    const bool looks_like_indicator = call.goal.is("/", 2) || call.goal.is("//", 2);
    std::string text = ":- trust comp ";
    text += looks_like_indicator && !is_conditional
                ? fmt::format("({})/2", key_of(call.goal).name.text())
                : operand_text(call.goal, names);
    if (is_conditional) text += " : " + operand_text(guarantee.condition, names);
    const bool are_several = guarantee.properties.find(',') != std::string::npos;
    text += " + " + (are_several ? "(" + guarantee.properties + ")" : guarantee.properties) + ".";
    return looks_like_indicator && is_conditional ? comment_line(text) : text + "\n";
  }

  // In brackets unless it has the form name(...), since an atom may be an operator.
  std::string operand_text(Term term, std::span<const Atom> names) {
    const std::string text = term_text(store_, term, standard_, names);
    const bool is_plain =
        text.starts_with(std::string(key_of(term).name.text()) + "(") && text.ends_with(')');
    return is_plain ? text : "(" + text + ")";
  }

  Input& input_;
  Store& store_;
  Diagnostics& diagnostics_;
  const SyntaxSettings standard_;
  Purity purity_;
};

}  // namespace

PurityResult infer_purity(const PurityRequest& request) {
  PurityResult result;
  run_on_deep_stack([&] {
    const auto input = read_input(request.dialect, request.files, request.assertion_files, {},
                                  request.loading, result.diagnostics);
    if (!input) return;
    result.files_read = input->files_read;
    PurityReporter reporter(*input, result.diagnostics);
    result.text = request.goal ? reporter.goal_report(*request.goal) : reporter.program_report();
  });
  return result;
}

}  // namespace burnish
