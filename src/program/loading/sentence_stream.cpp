#include "program/loading/sentence_stream.hpp"

#include <algorithm>
#include <array>

#include "syntax/assertion_syntax.hpp"
#include "syntax/reading/lexer.hpp"

namespace burnish::loading {
namespace {

// Prefix operators in the Prologs of the Edinburgh family.
constexpr std::array<std::string_view, 6> old_declarations{
    "mode", "public", "dynamic", "discontiguous", "multifile", "initialization"};

}  // namespace

Term directive_goal(Term sentence, Dialect dialect) {
  const bool is_directive =
      sentence.is(atoms::neck, 1) || (dialect != Dialect::gnu && sentence.is("?-", 1));
  return is_directive ? sentence.arg(0) : Term();
}

SentenceStream::SentenceStream(Store& store, Sources& sources, const SourceFile& file,
                               Diagnostics& diagnostics, EarlySentences early)
    : store_(store),
      sources_(sources),
      diagnostics_(diagnostics),
      file_(&file),
      reader_(store, file, diagnostics),
      early_(std::move(early)) {}

std::optional<SentenceStream::Reading> SentenceStream::next(const SharedSyntax& syntax,
                                                            bool is_quiet) {
  if (given_) return next_given(syntax);
  while (true) {
    Reader::Attempt plain = attempt(syntax);
    std::optional<Item> assertion;
    const Atom word = opening_word(plain.start, *syntax);
    if (word && is_assertion_keyword(word.text())) {
      assertion = read_assertion(plain, syntax);
    } else if (word && plain.error && std::ranges::count(old_declarations, word.text()) > 0) {
      plain = read_old_declaration(word, plain.start, *syntax);
    }
    std::optional<Item> item;
    if (plain.sentence) {
      const Term goal = directive_goal(plain.sentence->term, store_.dialect());
      if (goal && goal.is("encoding", 1) && !is_quiet) follow_encoding(*plain.sentence);
      item = {goal ? Item::Kind::directive : Item::Kind::clause,
              std::move(*plain.sentence),
              {},
              syntax};
    }
    if (assertion) return Reading{std::move(*assertion), std::move(item)};
    if (item) return Reading{std::move(*item)};
    if (!plain.error) return std::nullopt;
    if (!is_quiet) reader_.report(*plain.error);
  }
}

void SentenceStream::replace_text(std::vector<Sentence> sentences) {
  std::ranges::reverse(given_.emplace(std::move(sentences)));
}

std::optional<SentenceStream::Reading> SentenceStream::next_given(const SharedSyntax& syntax) {
  if (given_->empty() || given_->back().term.is("end_of_file", 0)) return std::nullopt;
  const Term term = given_->back().term;
  Item item{directive_goal(term, store_.dialect()) ? Item::Kind::directive : Item::Kind::clause,
            std::move(given_->back()),
            {},
            syntax};
  given_->pop_back();
  if (!is_assertion(term)) return Reading{std::move(item)};
  Item assertion{Item::Kind::assertion, item.sentence, {}, with_assertion_operators(syntax)};
  return Reading{std::move(assertion), std::move(item)};
}

const SharedSyntax& SentenceStream::with_assertion_operators(const SharedSyntax& syntax) {
  if (plain_syntax_ != syntax) {
    auto extended = std::make_shared<SyntaxSettings>(*syntax);
    add_assertion_operators(store_, extended->operators);
    assertion_syntax_ = std::move(extended);
    plain_syntax_ = syntax;
  }
  return assertion_syntax_;
}

Reader::Attempt SentenceStream::attempt(const SharedSyntax& syntax) {
  EarlySentences::Entry* const early = early_.at(reader_.offset(), syntax);
  if (early == nullptr) return reader_.attempt(*syntax);
  reader_.seek(early->to);
  early->sentence.span.file = file_;
  const std::size_t start = early->sentence.span.offset;
  return {std::move(early->sentence), std::nullopt, start};
}

// The first name of a directive, unless it is a prefix operator.
Atom SentenceStream::opening_word(std::size_t start, const SyntaxSettings& syntax) {
  reading::Lexer lexer(store_, file_->text, start, syntax);
  if (!lexer.skip(":-")) return {};
  try {
    const reading::Token word = lexer.next(false);
    if (word.kind != reading::Token::Kind::name || word.spelling.starts_with('\'')) return {};
    return syntax.operators.find(word.value.name(), Fixity::prefix) ? Atom() : word.value.name();
  } catch (const SyntaxError&) {
    return {};
  }
}

Reader::Attempt SentenceStream::read_old_declaration(Atom word, std::size_t start,
                                                     SyntaxSettings syntax) {
  syntax.operators.define(word, {1150, OperatorType::fx});
  // As in `:- mode p(?Name)`.
  syntax.operators.define(store_.atom("?"), {500, OperatorType::fx});
  reader_.seek(start);
  return reader_.attempt(syntax);
}

// If neither reading succeeds, leaves in `plain` the error of the one that came further.
std::optional<Item> SentenceStream::read_assertion(Reader::Attempt& plain,
                                                   const SharedSyntax& syntax) {
  reader_.seek(plain.start);
  Reader::Attempt again = reader_.attempt(*with_assertion_operators(syntax));
  if (again.sentence && is_assertion(again.sentence->term)) {
    return Item{Item::Kind::assertion, std::move(*again.sentence), {}, assertion_syntax_};
  }
  if (plain.error && again.error && again.error->offset > plain.error->offset) {
    plain.error = again.error;
  }
  return std::nullopt;
}

// Burnish writes UTF-8, so that is what the directive says afterwards.
void SentenceStream::follow_encoding(Sentence& directive) {
  if (store_.dialect() == Dialect::gnu) return;
  const Term name = directive.term.arg(0).arg(0);
  const auto encoding = name.is_atom() ? parse_encoding(name.name().text()) : std::nullopt;
  if (!encoding) {
    return diagnostics_.error("encoding", directive.span,
                              "this encoding is not supported; use utf8 or iso_latin_1");
  }
  directive.term =
      store_.compound(atoms::neck, {store_.compound("encoding", {store_.atom("utf8")})});
  if (*encoding == encoding_) return;
  const std::size_t offset = reader_.offset();
  const std::string rest =
      reinterpret(std::string_view(file_->text).substr(offset), encoding_, *encoding);
  file_ = &sources_.add(file_->name, file_->text.substr(0, offset) + rest);
  encoding_ = *encoding;
  early_ = {};
  reader_ = Reader(store_, *file_, diagnostics_);
  reader_.seek(offset);
}

}  // namespace burnish::loading
