// Puts ISO syntax cases through the reader and the writer of the `iso` dialect.
//
// A case names what a Prolog system does with a text. Burnish runs nothing, so GNU Prolog runs the
// term that Burnish read, and gets it in a notation that leaves no room for its own reader's views.
#include <fmt/core.h>

#include <exception>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "conformity/cases.hpp"
#include "program/loading/syntax_directives.hpp"
#include "support/terms.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"

namespace burnish::conformity {
namespace {

class Trial {
 public:
  explicit Trial(const Case& given) : case_(given) {}

  // Empty if the case agrees.
  std::string difference() {
    if (!case_.setup.empty()) {
      for (const Term goal : operands(parse(store_, case_.setup), atoms::comma)) follow(goal);
    }
    Diagnostics errors;
    const auto sentence = Reader(store_, sources_.add("input", case_.input), errors).next(syntax_);
    const bool is_read = sentence && !errors.has_errors();
    if (expects("err./succ.")) return {};
    if (expects("syntax") || expects("waits")) return is_read ? "it is read" : "";
    if (!is_read) return errors.has_errors() ? errors.all().front().message : "nothing is read";
    const std::string written = sentence_text(store_, *sentence, syntax_);
    if (read(written, syntax_) != sentence->term) return "it is written as " + written;
    return judge(*sentence);
  }

 private:
  bool expects(std::string_view part) const {
    return case_.outcome.find(part) != std::string::npos;
  }

  bool follow(Term goal) {
    if (goal.is("op", 3)) return loading::define_operators(goal, {}, syntax_);
    return loading::set_reading_flag(goal.arg(0), goal.arg(1), syntax_);
  }

  Term read(const std::string& text, const SyntaxSettings& syntax) {
    Diagnostics ignored;
    const auto sentence = read_sentence(store_, sources_.add("text", text), syntax, ignored);
    return sentence ? sentence->term : Term();
  }

  std::string judge(const Sentence& sentence) {
    const Term goal = sentence.term;
    const Term declaration = goal.is("catch", 3) ? goal.arg(0) : goal;
    if (declaration.is("op", 3))
      return follow(declaration) == expects("<succeeds>") ? "" : "op/3 has another outcome";
    if (expects("<succeeds>") || expects("<fails>")) {
      const std::string outcome = run(goal);
      return outcome == case_.outcome ? "" : "the term gives " + outcome;
    }
    if (case_.outcome.starts_with(" ") || case_.outcome.starts_with("F = "))
      return judge_bindings(sentence);
    return judge_text(goal);
  }

  // Read after the input's names, the bindings share its variables.
  std::string judge_bindings(const Sentence& sentence) {
    std::string names = "v";
    for (const Atom name : sentence.variable_names)
      names += "-" + std::string(name ? name.text() : "_");
    std::string bindings = case_.outcome.substr(0, case_.outcome.find_last_not_of('.') + 1);
    const Term stated = read(names + " :- " + bindings, SyntaxSettings(store_));
    if (!stated) return "the stated answer is not read";
    const std::string outcome = run(store_.compound(atoms::comma, {sentence.term, stated.arg(1)}));
    return outcome == "<succeeds>" ? "" : "the term and the stated answer give " + outcome;
  }

  // The text must stand for the term that is written, or else be what the goal prints.
  std::string judge_text(Term goal) {
    const Term writing = operands(goal, atoms::comma).back();
    const std::string outcome = run(goal);
    for (const std::string& text : case_.alternatives()) {
      if (writing.is_compound() && read(text, syntax_) == canonical(store_, writing.arg(0)).term)
        return {};
      if (outcome == text + "<succeeds>") return {};
      if (text == "rep._e." && outcome.starts_with("error(representation_error")) return {};
    }
    return "the term gives " + outcome;
  }

  std::string plain_text(Term term) {
    if (term.is_variable()) return fmt::format("V{}", term.variable_id());
    if (term.is_number()) return term_text(store_, term, syntax_);
    std::string text = "'";
    for (const unsigned char byte : term.name().text()) text += fmt::format("\\x{:x}\\", byte);
    text += "'";
    for (std::size_t i = 0; i < term.arity(); ++i)
      text += (i == 0 ? "(" : ",") + plain_text(term.arg(i));
    return term.is_atom() ? text : text + ")";
  }

  std::string run(Term goal) {
    // Some cases set up an operator that is to be refused.
    const std::string script = fmt::format(
        "catch({}, _, true), "
        "catch((({}) -> write('<succeeds>') ; write('<fails>')), E, writeq(E)), halt",
        case_.setup.empty() ? "true" : plain_text(parse(store_, case_.setup)), plain_text(goal));
    const ProcessResult result = run_process({.arguments = {"gprolog", "--init-goal", script}});
    if (result.ending == Ending::not_started) throw std::runtime_error(result.err);
    return result.out;
  }

  const Case& case_;
  Store store_{Dialect::iso};
  SyntaxSettings syntax_{store_};
  Sources sources_;
};

int run_cases(const std::string& path) {
  const std::vector<Case> cases = parse_cases(read_whole_file(path));
  std::size_t agreeing = 0;
  for (const Case& each : cases) {
    const std::string difference = Trial(each).difference();
    if (difference.empty()) {
      ++agreeing;
    } else {
      fmt::print("case {}: {}\n  stated: {}\n  but {}\n", each.number, each.input, each.outcome,
                 difference);
    }
  }
  fmt::print("{}: {} of {} cases agree\n", path, agreeing, cases.size());
  return !cases.empty() && agreeing == cases.size() ? 0 : 1;
}

}  // namespace
}  // namespace burnish::conformity

int main(int argc, char** argv) {
  try {
    if (argc == 2) return burnish::conformity::run_cases(argv[1]);
    fmt::print(stderr, "usage: conformity FILE\n");
  } catch (const std::exception& problem) {
    fmt::print(stderr, "conformity: {}\n", problem.what());
  }
  return 2;
}
