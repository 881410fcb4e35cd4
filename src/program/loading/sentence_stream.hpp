// The sentences of one file. It recognizes assertions and old declarations, and follows `:-
// encoding`.
#pragma once

#include <memory>

#include "program/loading/read_ahead.hpp"
#include "program/program.hpp"
#include "syntax/encoding.hpp"
#include "syntax/reader.hpp"

namespace burnish::loading {

using SharedSyntax = std::shared_ptr<const SyntaxSettings>;

// The goal of `:- Goal` or `?- Goal`, or no term.
Term directive_goal(Term sentence, Dialect dialect);

class SentenceStream {
 public:
  SentenceStream(Store& store, Sources& sources, const SourceFile& file, Diagnostics& diagnostics,
                 EarlySentences early = {});

  // These are read, whatever the text and the syntax in force.
  void replace_text(std::vector<Sentence> sentences);

  struct Reading {
    Item item;                      // whose `predicate` is not set
    std::optional<Item> directive;  // what an assertion is without its operators, if it is anything
  };
  // Passes over sentences with a syntax error, and reports them unless `is_quiet`.
  std::optional<Reading> next(const SharedSyntax& syntax, bool is_quiet);

 private:
  Reader::Attempt attempt(const SharedSyntax& syntax);
  std::optional<Reading> next_given(const SharedSyntax& syntax);
  const SharedSyntax& with_assertion_operators(const SharedSyntax& syntax);
  Atom opening_word(std::size_t start, const SyntaxSettings& syntax);
  Reader::Attempt read_old_declaration(Atom word, std::size_t start, SyntaxSettings syntax);
  std::optional<Item> read_assertion(Reader::Attempt& plain, const SharedSyntax& syntax);
  void follow_encoding(Sentence& directive);

  Store& store_;
  Sources& sources_;
  Diagnostics& diagnostics_;
  const SourceFile* file_;
  Reader reader_;
  EarlySentences early_;
  std::optional<std::vector<Sentence>> given_;  // the next one last
  Encoding encoding_ = Encoding::utf8;
  SharedSyntax plain_syntax_;
  SharedSyntax assertion_syntax_;  // plain_syntax_ with the operators of assertions
};

}  // namespace burnish::loading
