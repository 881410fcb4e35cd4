// How sentences and programs look.
#include "program/write_program.hpp"
#include "syntax/grammar.hpp"
#include "syntax/writer.hpp"
#include "writer/real_prolog.hpp"

namespace burnish::writer_test {
namespace {

std::string rewritten(const std::string& text, Dialect dialect = Dialect::swi) {
  Store store(dialect);
  const SyntaxSettings settings(store);
  return sentence_text(store, parse_sentence(store, text, settings), settings);
}

std::size_t widest_line(const std::string& text) {
  std::istringstream lines(text);
  std::size_t widest = 0;
  for (std::string line; std::getline(lines, line);) widest = std::max(widest, line.size());
  return widest;
}

TEST_CASE("Well laid out sentences stay as they are") {
  const std::string text =
      GENERATE("p(a-1, foo/2, m:q, [X, Y|Z], X = Y, -Z, -(1), -1, 1.0e20, \"s\", 'A b').\n",
               ":- dynamic p/1.\n", "greeting, [x] -->\n    [hello],\n    {a, b}.\n",
               "p(X), X > 0 =>\n    q(X.key, _{a: 1}).\n",
               "p(X, Y) :-\n    Y is (X + 1) * 2 - X^2 mod 3,\n    \\+ (a, b).\n",
               R"(sign(X, S) :-
    (   X > 0
    ->  S = 1
    ;   X < 0,
        true
    ->  (   S = -1
        ;   fail
        )
    ;   S = 0
    ).
)",
               R"(p(Elements) :-
    forall(member(Element, Elements),
           (   a_test_with_a_rather_long_name(Element)
           ->  an_action_with_a_long_name(Element)
           ;   true
           )).
)");
  CHECK(rewritten(text) == text);
}

TEST_CASE("A quasi quotation keeps its text, and the names that it may mention") {
  const std::string text =
      GENERATE("p(Once, _twice, _twice, _) :-\n    q({|html(Once)||  <a>'. \r\n % {|b|| \\ |}).\n",
               "p(X) :-\n    X = {|(a, b)||||}.\n", "p(- {|a({|b||c|})|||}, {|a||b|}.key).\n");
  CHECK(rewritten(text) == text);
}

TEST_CASE("Variables are marked as their use demands") {
  CHECK(rewritten("p(X, _Y, _Y, _z, _)") == "p(_X, Y, Y, _Z, _).\n");
  CHECK(rewritten("p :- q(X) ; r(X)") == "p :-\n    (   q(_X)\n    ;   r(_X)\n    ).\n");
  CHECK(rewritten("p :- \\+ q(X), r(X)") == "p :-\n    \\+ q(_1X),\n    r(_1X).\n");
  CHECK(rewritten("p :- \\+ q(X), r(X)", Dialect::gnu) == "p :-\n    \\+ q(X),\n    r(X).\n");
}

TEST_CASE("In GNU Prolog, codes that look like text are written as text") {
  const std::string text = R"(p("Say \"hello\" to ~w\n", [65, 74, 99], [97, 98|_]).)"
                           "\n";
  CHECK(rewritten(text, Dialect::gnu) == text);
  CHECK(rewritten("p(\"abc\")", Dialect::iso) == "p([97, 98, 99]).\n");
}

TEST_CASE("Variables with one name or none get names of their own") {
  Store store;
  const SyntaxSettings settings(store);
  const Term term = parse_sentence(store, "f(A, B, C, D, E)", settings).term;
  const std::vector names{store.atom("X"), store.atom("X"), store.atom("X1"), Atom(),
                          store.atom("A")};
  CHECK(term_text(store, term, settings, names) == "f(X, X2, X1, B, A)");
}

TEST_CASE("Long and deep terms wrap, and read back") {
  Store store;
  const SyntaxSettings settings(store);
  const Term element = store.compound("p", {store.integer(1)});
  const std::string name = GENERATE("[|]", ",", ";", "-", "f");
  const bool nests_left = GENERATE(false, true);
  Term term = element;
  for (int i = 0; i < 50'000; ++i) {
    term =
        nests_left ? store.compound(name, {term, element}) : store.compound(name, {element, term});
  }
  const Term clause = store.compound(atoms::neck, {element, term});
  const std::string text = sentence_text(store, {clause}, settings);
  CHECK(text.size() < 200 * 50'000);
  CHECK(parse_sentence(store, text, settings).term == clause);
  const bool is_flat = nests_left ? name == "-" : name != "-" && name != "f";
  if (is_flat) CHECK(widest_line(text) <= 100);
}

TEST_CASE("Flags that change reading change writing") {
  Store store;
  SyntaxSettings settings(store);
  const Sentence sentence =
      parse_sentence(store, R"(p(1/2, 'a\\''b', Name, Name, Once))", settings);
  settings.natural_rationals = true;
  settings.character_escapes = false;
  settings.var_prefix = true;
  CHECK(sentence_text(store, sentence, settings) == "p(1 / 2, 'a\\''b', _name, _name, __Once).\n");
}

TEST_CASE("The lists of a grammar rule get names that are free") {
  Store store;
  const SyntaxSettings settings(store);
  Diagnostics diagnostics;
  const auto clause = translate_grammar_rule(
      store, parse_sentence(store, "a(S0) --> [x], b(S0), c", settings), diagnostics);
  REQUIRE(clause);
  CHECK(sentence_text(store, *clause, settings) ==
        "a(S0, [x|S1], S) :-\n    b(S0, S1, S2),\n    c(S2, S).\n");
}

TEST_CASE("phrase/3 passes its lists as the dialect does") {
  const auto translated = [](Dialect dialect, const std::string& body) -> std::string {
    Store store(dialect);
    const SyntaxSettings settings(store);
    const Term term = parse_sentence(store, body, settings).term;
    VariableId next = term.variable_limit();
    const auto goal =
        translate_grammar_body(store, term, store.atom("in"), store.atom("out"), next);
    if (goal) CHECK(goal->variable_limit() <= next);
    return goal ? term_text(store, *goal, settings) : "nothing";
  };
  CHECK(translated(Dialect::swi, "[x], a") == "in = [x|A], a(A, out)");
  CHECK(translated(Dialect::gnu, "[x], a") == "in = [x|A], a(A, B), out = B");
  CHECK(translated(Dialect::gnu, "[]") == "true, out = in");
  for (const char* body : {"X", "1", "a, 1", "[a|b]", "a *-> b", "M:a"}) {
    CHECK(translated(Dialect::swi, body) == "nothing");
  }
}

TEST_CASE("A module loads without the operators of user, and with its own already defined") {
  Store store;
  const auto plain = std::make_shared<SyntaxSettings>(store);
  auto later = std::make_shared<SyntaxSettings>(store);
  later->operators.define(store.atom("meta"), {1150, OperatorType::fx});
  Program program;
  program.final_syntax = later;
  const auto add = [&](Item::Kind kind, const std::string& text) {
    program.items.push_back({kind, parse_sentence(store, text, *plain), {}, plain});
  };
  add(Item::Kind::directive, ":- module(m, [meta/1, op(1150, fx, meta)])");
  add(Item::Kind::directive, ":- set_module(base(system))");
  add(Item::Kind::clause, "meta($x)");
  const ScratchFolder folder;
  folder.write("m.pl", write_program(store, program, ""));
  folder.write("program.pl", ":- op(1150, fx, meta).\n:- use_module(m).\n");
  const ProcessResult result = run_prolog(Dialect::swi, folder, "meta(X), write_canonical(X)");
  CHECK(result.out + result.err == "$(x)");
}

TEST_CASE("A program loads the same whatever the locale and the double_quotes flag") {
  Store store;
  const SyntaxSettings plain(store);
  auto codes = std::make_shared<SyntaxSettings>(store);
  codes->double_quotes = QuotedText::codes;
  Program program;
  program.script_line = "#!/usr/bin/env swipl";
  const auto add = [&](Item::Kind kind, const std::string& text, std::string comment) {
    const Sentence sentence = parse_sentence(store, text, plain);
    program.items.push_back({kind, sentence, key_of(sentence.term), codes, std::move(comment)});
  };
  add(Item::Kind::directive, ":- encoding(iso_latin_1)", "");
  add(Item::Kind::directive, ":- set_prolog_flag(double_quotes, codes)", "");
  add(Item::Kind::clause, "p(\"é\")", "one\rtwo\n\nthree");
  add(Item::Kind::clause, "p(a)", "");
  add(Item::Kind::clause, "q", "");
  const std::string text = write_program(store, program, "Header");
  CHECK(text == R"(#!/usr/bin/env swipl
% Header

:- encoding(utf8).
:- set_prolog_flag(double_quotes, codes).

% one\rtwo
%
% three
:- set_prolog_flag(double_quotes, string).
p("é").
p(a).
:- set_prolog_flag(double_quotes, codes).

q.
)");
  program.items.erase(program.items.begin());
  const ScratchFolder folder;
  folder.write("program.pl", write_program(store, program, "Zoë"));
  const ProcessResult result =
      run_prolog(Dialect::swi, folder, "p(S), string(S), string_codes(S, Cs), print(Cs)");
  CHECK(result.out + result.err == "[233]");
}

}  // namespace
}  // namespace burnish::writer_test
