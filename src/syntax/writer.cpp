// Lays out sentences with a goal on each line and control constructs as blocks:
//
//     sign(X, Sign) :-
//         (   X > 0
//         ->  Sign = positive
//         ;   Sign = other
//         ).
#include "syntax/writer.hpp"

#include <algorithm>

#include "syntax/notation.hpp"
#include "syntax/quasi_quotation.hpp"
#include "syntax/spelling.hpp"
#include "syntax/term_writer.hpp"

namespace burnish {
namespace {

constexpr std::size_t indent_step = 4;
// Goals that start further right are written as plain terms. This also bounds the recursion.
constexpr std::size_t deepest_block = 160;
constexpr int negation_priority = 900;

class SentenceWriter {
 public:
  SentenceWriter(Store& store, const Sentence& sentence, const SyntaxSettings& settings)
      : store_(store), settings_(settings), names_(name_variables(store, sentence, settings)) {}

  std::string write(Term sentence) && {
    if (is_rule(sentence)) {
      write_plain(sentence.arg(0), {sentence_priority - 1}, sentence.name().text().size() + 1);
      out_.append(" ").append(sentence.name().text());
      new_line(indent_step);
      write_sequence(sentence.arg(1));
    } else if (is_directive(sentence)) {
      out_.append(sentence.name().text()).append(" ");
      write_directive(sentence.arg(0));
    } else {
      write_plain(sentence, {sentence_priority});
    }
    if (would_merge(out_.back(), '.')) out_ += ' ';
    return std::move(out_ += ".\n");
  }

 private:
  // A program may redefine the operators that the layout relies on.
  bool is_written_with(Term term, Atom name, Operator expected) const {
    if (!term.is_compound() || term.name() != name) return false;
    const auto notation = operator_notation(term, settings_);
    return notation && notation->priority == expected.priority && notation->type == expected.type;
  }
  bool is_rule(Term term) const {
    return std::ranges::any_of(
        std::array{atoms::neck, atoms::grammar_neck, atoms::single_sided_neck}, [&](Atom neck) {
          return is_written_with(term, neck, {1200, OperatorType::xfx});
        });
  }
  bool is_directive(Term term) const {
    return is_written_with(term, atoms::neck, {1200, OperatorType::fx});
  }
  bool is_choice(Term term) const {
    return is_written_with(term, atoms::semicolon, {1100, OperatorType::xfy}) ||
           is_written_with(term, atoms::bar, {1105, OperatorType::xfy});
  }
  bool is_condition(Term term) const {
    return is_written_with(term, atoms::arrow, {1050, OperatorType::xfy}) ||
           is_written_with(term, atoms::soft_arrow, {1050, OperatorType::xfy});
  }
  bool is_negation(Term term) const {
    return is_written_with(term, atoms::negation, {negation_priority, OperatorType::fy});
  }
  bool is_block(Term term) const {
    return term.is(atoms::comma, 2) || is_choice(term) || is_condition(term);
  }

  // Whether a goal has a block as an argument, or below a few negations and calls.
  bool holds_block(Term goal, int depth = 3) const {
    if (depth == 0 || goal.is_cons() || goal.arity() == 0 || goal.name() == atoms::dict)
      return false;
    if (is_quasi_quotation(goal)) return false;
    if (!is_negation(goal) && settings_.operators.is_operator(goal.name())) return false;
    return std::ranges::any_of(goal.args(), [&](Term argument) {
      return is_block(argument) || holds_block(argument, depth - 1);
    });
  }

  std::size_t column() const { return out_.size() - (out_.rfind('\n') + 1); }
  void new_line(std::size_t indent) { out_.append("\n").append(indent, ' '); }
  void start_part(std::string_view sign, std::size_t indent) {
    new_line(indent);
    out_.append(sign).append(indent_step - sign.size(), ' ');
  }

  BreakableLine line_for(Term term, Position position) const {
    return write_term(store_, term, position, settings_, names_);
  }
  void write_plain(Term term, Position position, std::size_t trailing = 1) {
    out_ += line_for(term, position).wrapped(column(), trailing);
  }
  bool fits(Term term, Position position) const {
    return term.size() < page_width &&
           column() + line_for(term, position).text().size() < page_width;
  }

  void write_directive(Term goal) {
    if (is_block(goal) || holds_block(goal)) return write_sequence(goal);
    write_plain(goal, {sentence_priority - 1});
  }

  void write_sequence(Term goals) {
    const std::size_t indent = column();
    for (; goals.is(atoms::comma, 2); goals = goals.arg(1)) {
      write_goal(goals.arg(0), {argument_priority});
      out_ += ',';
      new_line(indent);
    }
    write_goal(goals, {argument_priority});
  }

  void write_goal(Term goal, Position position) {
    if (column() > deepest_block) return write_plain(goal, position);
    if (is_block(goal)) return write_block(goal);
    if (!holds_block(goal) || fits(goal, position)) return write_plain(goal, position);
    if (is_negation(goal)) {
      out_ += "\\+ ";
      return write_goal(goal.arg(0), {negation_priority});
    }
    return goal.is(atoms::braces, 1) ? write_braces(goal.arg(0)) : write_meta_call(goal);
  }

  void write_block(Term goal) {
    const std::size_t indent = column();
    out_ += "(   ";
    if (is_choice(goal)) {
      const Atom sign = goal.name();
      for (; goal.is(sign, 2); goal = goal.arg(1)) {
        write_branch(goal.arg(0), indent);
        start_part(sign.text(), indent);
      }
    }
    write_branch(goal, indent);
    new_line(indent);
    out_ += ')';
  }

  void write_branch(Term branch, std::size_t indent) {
    if (!is_condition(branch)) return write_sequence(branch);
    write_sequence(branch.arg(0));
    start_part(branch.name().text(), indent);
    write_sequence(branch.arg(1));
  }

  void write_braces(Term goals) {
    const std::size_t indent = column();
    out_ += "{ ";
    write_sequence(goals);
    new_line(indent);
    out_ += '}';
  }

  void write_meta_call(Term goal) {
    out_ += line_for(goal.name(), {0, false}).text() + '(';
    const std::size_t indent = column();
    for (std::size_t i = 0; i < goal.arity(); ++i) {
      if (i > 0) {
        out_ += ',';
        new_line(indent);
      }
      write_goal(goal.arg(i), {argument_priority, false});
    }
    out_ += ')';
  }

  Store& store_;
  const SyntaxSettings& settings_;
  VariableNames names_;
  std::string out_;
};

}  // namespace

std::string term_text(Store& store, Term term, const SyntaxSettings& settings,
                      std::span<const Atom> variable_names) {
  const VariableNames names = name_variables(term, variable_names, settings);
  return write_term(store, term, {sentence_priority, false}, settings, names).text();
}

std::string sentence_text(Store& store, const Sentence& sentence, const SyntaxSettings& settings) {
  return SentenceWriter(store, sentence, settings).write(sentence.term);
}

}  // namespace burnish
