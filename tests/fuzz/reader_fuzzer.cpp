// Any bytes are read and loaded, or refused. What is read is written, and must read back the same.
#include "fuzz/target.hpp"
#include "program/loading/syntax_directives.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace burnish::fuzz {
namespace {

void check_round_trip(Store& store, const Sentence& sentence, const SyntaxSettings& syntax) {
  Sources sources;
  Diagnostics diagnostics;
  const SourceFile& written = sources.add("written", sentence_text(store, sentence, syntax));
  const auto again = read_sentence(store, written, syntax, diagnostics);
  require(again && again->term == sentence.term, "the written sentence reads back",
          written.text + formatted(diagnostics));
}

void follow(Term sentence, SyntaxSettings& syntax) {
  if (!sentence.is(atoms::neck, 1) || !sentence.is_ground()) return;
  const Term goal = sentence.arg(0);
  if (goal.is("op", 3)) loading::define_operators(goal, {}, syntax);
  if (goal.is("set_prolog_flag", 2) && loading::is_reading_flag(goal.arg(0)))
    loading::set_reading_flag(goal.arg(0), goal.arg(1), syntax);
}

}  // namespace

void try_input(std::string_view bytes) {
  Store store(dialect_for(bytes));
  Sources sources;
  Diagnostics diagnostics;
  const SourceFile& file = sources.add("input.pl", decode_source(std::string(bytes)));
  SyntaxSettings syntax(store);
  Reader reader(store, file, diagnostics);
  while (const auto sentence = reader.next(syntax)) {
    check_round_trip(store, *sentence, syntax);
    follow(sentence->term, syntax);
  }
  load_program(store, sources, file, {.library_paths = {}}, diagnostics);
  require(formatted(diagnostics).empty() == diagnostics.all().empty(), "each message has a text");
}

}  // namespace burnish::fuzz
