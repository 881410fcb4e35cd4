// Matches brackets and decides which tokens are operators. Open brackets wait on a stack, so the
// parser never recurses.
#include "syntax/reading/parser.hpp"

#include <fmt/core.h>

#include <unordered_map>
#include <unordered_set>

#include "syntax/quasi_quotation.hpp"
#include "syntax/reader.hpp"
#include "syntax/reading/expressions.hpp"

namespace burnish::reading {
namespace {

using Kind = Token::Kind;

constexpr std::size_t gnu_max_arity = 255;
constexpr std::size_t longest_shown_token = 40;

enum class Bracket : std::uint8_t {
  none,
  group,
  braces,
  quotation,
  arguments,
  list,
  list_tail,
  dict
};

struct Frame {
  Bracket bracket = Bracket::none;
  std::size_t offset = 0;
  std::size_t first_element = 0;
  Atom functor;
  std::optional<Operator> block_operator;
};

char closer_of(Bracket bracket) {
  if (bracket == Bracket::group || bracket == Bracket::arguments) return ')';
  if (bracket == Bracket::quotation) return '|';
  return bracket == Bracket::braces || bracket == Bracket::dict ? '}' : ']';
}

bool has_elements(Bracket bracket) { return bracket >= Bracket::arguments; }

class Parser {
 public:
  Parser(Store& store, Lexer& lexer, const SyntaxSettings& settings)
      : store_(store),
        lexer_(lexer),
        settings_(settings),
        is_swi_(settings.dialect == Dialect::swi),
        expressions_(store, settings) {}

  Sentence parse(FullStop full_stop) {
    open(Bracket::none);
    for (advance(); !has_ended(); advance()) {
      if (token_.kind == Kind::punctuation) {
        on_punctuation();
      } else if (token_.kind == Kind::name) {
        on_name();
      } else {
        on_operand();
      }
    }
    if (frames_.size() > 1) fail(fmt::format("expected `{}` here", closer_of(bracket())));
    if (token_.kind == Kind::end_of_text && full_stop == FullStop::required) {
      fail("expected a full stop before the end of the file");
    }
    const Term term = expressions_.finish(max_priority, token_.offset);
    return {term, std::move(variable_names_)};
  }

  bool has_ended() const {
    return token_.kind == Kind::full_stop || token_.kind == Kind::end_of_text;
  }

 private:
  void advance() {
    const std::size_t previous_end = lexer_.offset();
    token_ = lexer_.next(expressions_.expects_operand());
    if (token_.kind == Kind::end_of_text) token_.offset = previous_end;
  }

  [[noreturn]] void fail(std::string message) const {
    throw SyntaxError{token_.offset, std::move(message)};
  }

  void require_operand_position() const {
    if (expressions_.expects_operand()) return;
    const bool is_shown = token_.spelling.size() <= longest_shown_token &&
                          token_.spelling.find('\n') == std::string_view::npos;
    fail(fmt::format("expected an operator, a comma or {} before {}",
                     frames_.size() > 1 ? fmt::format("`{}`", closer_of(bracket())) : "a full stop",
                     is_shown ? fmt::format("`{}`", token_.spelling) : "this"));
  }

  Bracket bracket() const { return frames_.back().bracket; }

  Term variable(Atom name) {
    const auto fresh = static_cast<VariableId>(variable_names_.size());
    const bool is_anonymous = name.text() == "_";
    const VariableId id = is_anonymous ? fresh : variables_.try_emplace(name, fresh).first->second;
    if (id == fresh) variable_names_.push_back(is_anonymous ? Atom() : name);
    return Term::variable(id);
  }

  void on_operand() {
    require_operand_position();
    if (token_.kind == Kind::literal) return expressions_.add_operand(token_.value);
    const Term term = variable(token_.value.name());
    if (is_swi_ && lexer_.touches('{')) return open_dict(term);
    expressions_.add_operand(term);
  }

  void on_name() {
    const Atom name = token_.value.name();
    if (expressions_.expects_operand()) {
      if (lexer_.skip("(")) return open(Bracket::arguments, name);
      if (is_swi_ && lexer_.touches('{')) return open_dict(name);
    }
    if (may_be_operator(name) && add_operator(name)) return;
    require_operand_position();
    expressions_.add_atom(name, token_.offset);
  }

  // Needless quotes in SWI-Prolog, and back quotes in GNU Prolog, mark an atom as no operator.
  bool may_be_operator(Atom name) const {
    const char first = token_.spelling.front();
    return is_swi_ ? first != '\'' || !is_bare_name(name.text()) : first != '`';
  }

  std::optional<Operator> operator_here(Atom name) {
    const OperatorTable& table = settings_.operators;
    if (!table.is_operator(name)) return std::nullopt;
    if (expressions_.expects_operand()) {
      if (const auto prefix = table.find(name, Fixity::prefix)) return prefix;
    }
    for (const Fixity fixity : {Fixity::infix, Fixity::postfix}) {
      const auto found = table.find(name, fixity);
      if (found && expressions_.admits(*found)) return found;
    }
    return std::nullopt;
  }

  bool add_operator(Atom name) {
    const auto definition = operator_here(name);
    if (definition) expressions_.add_operator({name, *definition, token_.offset});
    return definition.has_value();
  }

  void on_punctuation() {
    if (token_.is('(')) {
      require_operand_position();
      open(Bracket::group);
    } else if (token_.is('[')) {
      open_block(Bracket::list, atoms::nil);
    } else if (token_.is('{')) {
      if (!is_swi_ || !lexer_.skip("|")) return open_block(Bracket::braces, atoms::braces);
      require_operand_position();
      open(Bracket::quotation);
    } else if (token_.is('|') && bracket() == Bracket::quotation) {
      close_quotation();
    } else if (token_.is(',') || token_.is('|')) {
      on_separator();
    } else {
      close();
    }
  }

  void on_separator() {
    const bool is_comma = token_.is(',');
    if (bracket() == Bracket::list_tail) fail("expected `]` after the tail of a list");
    if (is_comma ? has_elements(bracket()) : bracket() == Bracket::list) {
      finish_element();
      if (!is_comma) frames_.back().bracket = Bracket::list_tail;
      expressions_.begin();
      if (bracket() == Bracket::dict) read_key();
    } else if ((!is_comma && expressions_.expects_operand()) ||
               !add_operator(is_comma ? atoms::comma : atoms::bar)) {
      fail(expressions_.expects_operand() ? "expected a term here" : "`|` is not an operator");
    }
  }

  void open(Bracket kind, Atom functor = {}) {
    if (frames_.size() > max_nesting) {
      fail(fmt::format("brackets are nested more than {} deep", max_nesting));
    }
    frames_.push_back({kind, token_.offset, elements_.size(), functor});
    expressions_.begin();
  }

  // `[]` and `{}` are names. With something between them they may be block operators.
  void open_block(Bracket kind, Atom name) {
    lexer_.skip_layout();
    if (lexer_.skip(kind == Bracket::list ? "]" : "}")) {
      token_.value = name;
      return on_name();
    }
    const auto block_operator = is_swi_ ? operator_here(name) : std::nullopt;
    if (!block_operator) require_operand_position();
    open(kind, name);
    frames_.back().block_operator = block_operator;
  }

  void open_dict(Term tag) {
    lexer_.skip("{");
    lexer_.skip_layout();
    if (lexer_.skip("}")) return expressions_.add_operand(store_.compound(atoms::dict, {tag}));
    open(Bracket::dict, atoms::dict);
    elements_.push_back(tag);
    read_key();
  }

  void close_quotation() {
    if (!lexer_.skip("|")) fail("expected `||` after the syntax of a quasi quotation");
    const std::size_t offset = frames_.back().offset;
    frames_.pop_back();
    const auto text = lexer_.take_until("|}");
    if (!text) throw SyntaxError{offset, "this quasi quotation is never closed"};
    const Term syntax = expressions_.finish(max_priority, token_.offset);
    if (!syntax.is_callable()) {
      throw SyntaxError{offset,
                        "the syntax of a quasi quotation must be an atom or a compound term"};
    }
    expressions_.add_operand(store_.compound(atoms::quasi_quotation, {syntax, store_.atom(*text)}));
  }

  void read_key() {
    advance();
    if (token_.kind != Kind::name && !token_.value.is_small_integer()) {
      fail("expected a dict's key: an atom or a small integer");
    }
    elements_.push_back(token_.value);
    advance();
    if (token_.value != atoms::colon) fail("expected `:` after a dict's key");
  }

  void finish_element() {
    const bool is_limited = has_elements(bracket()) && !is_swi_;
    elements_.push_back(
        expressions_.finish(is_limited ? argument_priority : max_priority, token_.offset));
  }

  void close() {
    const Frame frame = frames_.back();
    if (frame.bracket == Bracket::none) fail(fmt::format("`{}` closes nothing", token_.spelling));
    if (!token_.is(closer_of(frame.bracket))) {
      fail(fmt::format("expected `{}` here", closer_of(frame.bracket)));
    }
    if (is_swi_ && frame.bracket == Bracket::arguments && expressions_.is_empty() &&
        elements_.size() == frame.first_element) {
      expressions_.abandon();
    } else {
      finish_element();
    }
    const Term term =
        assemble(frame, std::span(elements_.data(), elements_.size()).subspan(frame.first_element));
    elements_.resize(frame.first_element);
    frames_.pop_back();
    if (!frame.block_operator) return expressions_.add_operand(term);
    expressions_.add_operator({frame.functor, *frame.block_operator, frame.offset, term});
  }

  Term assemble(const Frame& frame, std::span<const Term> elements) {
    if (frame.bracket == Bracket::group) return elements.front();
    if (frame.bracket == Bracket::list) return store_.list(elements);
    if (frame.bracket == Bracket::list_tail) {
      return store_.list(elements.first(elements.size() - 1), elements.back());
    }
    if (frame.bracket == Bracket::dict) check_keys(frame, elements);
    if (settings_.dialect == Dialect::gnu && elements.size() > gnu_max_arity) {
      throw SyntaxError{frame.offset, "GNU Prolog allows at most 255 arguments"};
    }
    return store_.compound(frame.functor, elements);
  }

  static void check_keys(const Frame& frame, std::span<const Term> elements) {
    std::unordered_set<Term> keys;
    for (std::size_t i = 1; i < elements.size(); i += 2) {
      if (!keys.insert(elements[i]).second) {
        throw SyntaxError{frame.offset, "this dict has the same key twice"};
      }
    }
  }

  Store& store_;
  Lexer& lexer_;
  const SyntaxSettings& settings_;
  bool is_swi_;
  Token token_{Kind::punctuation};
  Expressions expressions_;
  SmallVector<Frame> frames_;
  SmallVector<Term> elements_;  // the finished ones of all open brackets
  std::unordered_map<Atom, VariableId> variables_;
  std::vector<Atom> variable_names_;
};

}  // namespace

Sentence parse_sentence(Store& store, Lexer& lexer, const SyntaxSettings& settings,
                        FullStop full_stop) {
  Parser parser(store, lexer, settings);
  try {
    return parser.parse(full_stop);
  } catch (const SyntaxError&) {
    if (!parser.has_ended()) lexer.skip_sentence();
    throw;
  }
}

}  // namespace burnish::reading
