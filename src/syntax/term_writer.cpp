#include "syntax/term_writer.hpp"

#include <algorithm>
#include <utility>

#include "syntax/notation.hpp"
#include "syntax/quasi_quotation.hpp"
#include "syntax/spelling.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

using Mark = BreakableLine::Mark;

constexpr int comparison_priority = 700;
constexpr int dict_value_priority = 599;
constexpr int power_priority = 200;

bool evaluates_operands(Atom name) {
  constexpr std::array<std::string_view, 13> names{
      "is", "=:=", "=\\=", "<", ">", "=<", ">=", "#=", "#\\=", "#<", "#>", "#=<", "#>="};
  return std::ranges::find(names, name.text()) != names.end();
}

struct Task {
  enum class Kind : std::uint8_t {
    term,
    elements,
    label,
    quotation,
    dot,
    infix,
    postfix,
    text,
    separator,
    close
  };
  Kind kind;
  Term term;
  Position position{argument_priority, false};
  bool is_arithmetic = false;
  int chain_priority = 0;  // of the operator whose operand the term is
  const char* text = nullptr;
};
using Kind = Task::Kind;

class TermWriter {
 public:
  TermWriter(Store& store, const SyntaxSettings& settings, const VariableNames& names)
      : store_(store), settings_(settings), names_(names) {}

  BreakableLine write(Term term, Position position) && {
    tasks_.push_back({Kind::term, term, position});
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      run(task);
    }
    return std::move(line_);
  }

 private:
  void run(const Task& task) {
    switch (task.kind) {
      case Kind::term:
        return write_any(task);
      case Kind::elements:
        return write_elements(task.term);
      case Kind::label:
        return write_label(task.term);
      case Kind::quotation:
        return line_.add(task.term.name().text());
      case Kind::dot:
        follows_dot_ = true;
        return line_.add(".");
      case Kind::infix:
        return write_infix(task);
      case Kind::postfix:
        return token(task.term.name().text());
      case Kind::text:
        return line_.add(task.text);
      case Kind::separator:
        line_.add(", ");
        return line_.mark(Mark::gap);
      case Kind::close:
        return line_.mark(Mark::close);
    }
  }

  void token(std::string_view text) {
    if (std::exchange(follows_dot_, false)) return line_.add(text);
    const std::string& before = line_.text();
    // `-(a, b)` has two arguments, and `- (a, b)` has one.
    const bool would_be_call = std::exchange(follows_prefix_, false) && text.front() == '(';
    if (would_be_call || (!before.empty() && would_merge(before.back(), text.front()))) {
      line_.add(" ");
    }
    line_.add(text);
  }

  void push_text(const char* text) { tasks_.push_back({.kind = Kind::text, .text = text}); }

  void open_group(Mark mark) {
    line_.mark(mark);
    tasks_.push_back({Kind::close});
  }

  void write_name(Atom name, bool is_quoted = false) {
    if (name == atoms::nil) return token("[]");
    const std::string_view text = store_.spelling(name);
    if (!is_quoted && !needs_quotes(text, settings_.dialect)) return token(text);
    token(quoted_text(text, '\'', settings_));
  }

  void write_any(const Task& task) {
    const Term term = task.term;
    if (term.is_variable()) return token(names_.at(term.variable_id()));
    if (term.is_number()) return token(number_text(term, settings_.dialect));
    if (term.is_string()) return write_string(term.string_value());
    if (term.is_atom()) return write_atom(term.name(), task.position);
    if (term.is_cons()) return write_list(term);
    if (term.is(atoms::braces, 1)) return write_braces(term.arg(0));
    if (term.name() == atoms::dict && term.arity() % 2 == 1) return write_dict(term);
    if (is_quasi_quotation(term)) return write_quotation(term);
    if (has_dot_notation(term, settings_)) return write_dot(term);
    const auto notation = operator_notation(term, settings_);
    return notation ? write_operation(task, *notation) : write_compound(task);
  }

  void write_string(std::string_view text) {
    const bool needs_back_quotes = settings_.double_quotes != QuotedText::string &&
                                   settings_.back_quotes == QuotedText::string;
    token(quoted_text(text, needs_back_quotes ? '`' : '"', settings_));
  }

  void write_atom(Atom atom, Position position) {
    // GNU Prolog's compiler has the operator `?`, though its top level does not.
    const bool is_operator = settings_.operators.is_operator(atom) ||
                             (settings_.dialect == Dialect::gnu && atom.text() == "?");
    if (position.is_operand && is_operator) open_parenthesis();
    write_name(atom);
  }

  void open_parenthesis() {
    token("(");
    push_text(")");
  }

  void write_list(Term list) {
    if (const auto text = text_notation(list, settings_))
      return token(quoted_text(*text, '"', settings_));
    token("[");
    push_text("]");
    open_group(Mark::open);
    tasks_.push_back({Kind::elements, list.arg(1)});
    tasks_.push_back({Kind::term, list.arg(0)});
  }

  void write_elements(Term rest) {
    if (rest == atoms::nil) return;
    if (!rest.is_cons()) {
      line_.add("|");
      return tasks_.push_back({Kind::term, rest});
    }
    tasks_.push_back({Kind::elements, rest.arg(1)});
    tasks_.push_back({Kind::term, rest.arg(0)});
    tasks_.push_back({Kind::separator});
  }

  void write_braces(Term content) {
    token("{");
    push_text("}");
    tasks_.push_back({Kind::term, content, {sentence_priority}});
  }

  void write_quotation(Term quotation) {
    token(follows_prefix_ ? " {|" : "{|");
    push_text("|}");
    tasks_.push_back({Kind::quotation, quotation.arg(1)});
    push_text("||");
    tasks_.push_back({Kind::term, quotation.arg(0), {argument_priority}});
  }

  void write_dict(Term dict) {
    write_label(dict.arg(0));
    line_.add("{");
    push_text("}");
    open_group(Mark::open);
    for (std::size_t value = dict.arity() - 1; value > 0; value -= 2) {
      tasks_.push_back({Kind::term, dict.arg(value), {dict_value_priority}});
      push_text(": ");
      tasks_.push_back({Kind::label, dict.arg(value - 1)});
      if (value > 2) tasks_.push_back({Kind::separator});
    }
  }

  // A dict's tag or key.
  void write_label(Term label) {
    if (!label.is_atom()) return token(write_term(store_, label, {0}, settings_, names_).text());
    const Atom name = label.name();
    write_name(name,
               !is_word(name.text(), settings_.dialect) || settings_.operators.is_operator(name));
  }

  void write_dot(Term term) {
    tasks_.push_back({Kind::term, term.arg(1)});
    tasks_.push_back({Kind::dot});
    tasks_.push_back({Kind::term, term.arg(0)});
  }

  void write_compound(const Task& task) {
    const Term term = task.term;
    write_name(term.name(), term.name() == atoms::braces);
    line_.add("(");
    push_text(")");
    open_group(Mark::open);
    // Nested first arguments, as in s(s(...)), have no other place to break.
    if (term.arity() > 0 && term.arg(0).is_compound()) line_.mark(Mark::weak_gap);
    for (std::size_t i = term.arity(); i-- > 0;) {
      tasks_.push_back({Kind::term, term.arg(i), {argument_priority, false}, task.is_arithmetic});
      if (i > 0) tasks_.push_back({Kind::separator});
    }
  }

  void write_operation(const Task& task, Operator notation) {
    const Term term = task.term;
    const bool is_enclosed = notation.priority > task.position.priority;
    if (is_enclosed) open_parenthesis();
    const Fixity fixity = fixity_of(notation.type);
    if (fixity == Fixity::prefix) {
      write_prefix(term.name(), notation);
    } else if (is_enclosed || notation.priority != task.chain_priority) {
      open_group(term.name() == atoms::comma || is_enclosed ? Mark::open : Mark::open_hanging);
    }
    const bool is_arithmetic = task.is_arithmetic || evaluates_operands(term.name());
    if (fixity != Fixity::postfix) {
      const Term right = term.args().back();
      push_operand(right, notation, false, is_arithmetic);
    }
    if (fixity == Fixity::prefix) return;
    const Kind kind = fixity == Fixity::infix ? Kind::infix : Kind::postfix;
    tasks_.push_back({kind, term, {notation.priority}, is_arithmetic});
    push_operand(term.arg(0), notation, true, is_arithmetic);
  }

  void push_operand(Term operand, Operator outer, bool is_left, bool is_arithmetic) {
    int priority = is_left ? outer.left_priority() : outer.right_priority();
    if (priority == outer.priority) {
      // At one priority, `a xfy b yfx c` has two readings.
      const auto inner = operator_notation(operand, settings_);
      if (inner && (is_left ? inner->right_priority() : inner->left_priority()) == priority) {
        --priority;
      }
    }
    tasks_.push_back({Kind::term, operand, {priority}, is_arithmetic, outer.priority});
  }

  void write_prefix(Atom name, Operator notation) {
    token(name.text());
    follows_prefix_ =
        notation.priority < comparison_priority && !is_word(name.text(), settings_.dialect);
    if (!follows_prefix_) line_.add(" ");
  }

  void write_infix(const Task& task) {
    const Atom name = task.term.name();
    if (name == atoms::comma) return tasks_.push_back({Kind::separator});
    const int priority = task.position.priority;
    const bool is_spaced =
        priority >= comparison_priority ||
        (task.is_arithmetic && priority > power_priority && name != atoms::colon) ||
        is_word(name.text(), settings_.dialect) ||
        (name == atoms::slash && settings_.natural_rationals);
    if (is_spaced) line_.add(" ");
    token(name.text());
    if (is_spaced) line_.add(" ");
    const bool is_name_part = name == atoms::slash || name == atoms::colon;
    if (is_spaced || !is_name_part || task.term.size() > page_width) line_.mark(Mark::weak_gap);
  }

  Store& store_;
  const SyntaxSettings& settings_;
  const VariableNames& names_;
  BreakableLine line_;
  SmallVector<Task> tasks_;  // the last is next
  bool follows_prefix_ = false;
  bool follows_dot_ = false;  // where a space would end the sentence
};

}  // namespace

BreakableLine write_term(Store& store, Term term, Position position, const SyntaxSettings& settings,
                         const VariableNames& names) {
  return TermWriter(store, settings, names).write(term, position);
}

}  // namespace burnish
