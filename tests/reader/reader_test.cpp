#include "syntax/reader.hpp"

#include <catch2/catch.hpp>

#include "support/terms.hpp"
#include "syntax/assertion_syntax.hpp"
#include "syntax/encoding.hpp"
#include "syntax/quasi_quotation.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

struct Text {
  explicit Text(std::string text, Dialect dialect = Dialect::swi) : store(dialect) {
    const SyntaxSettings settings(store);
    Reader reader(store, sources.add("text", std::move(text)), diagnostics);
    while (auto sentence = reader.next(settings)) sentences.push_back(*sentence);
  }

  std::string error_places() const {
    std::string places;
    for (const Diagnostic& error : diagnostics.all()) {
      places += std::to_string(error.line) + ":" + std::to_string(error.column) + " ";
    }
    return places;
  }

  Store store;
  Sources sources;
  Diagnostics diagnostics;
  std::vector<Sentence> sentences;
};

std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

TEST_CASE("a sentence has its variables' names and its place") {
  Text text("% comment\n  p(X, _, Y, _, X).");
  const Sentence& sentence = text.sentences.at(0);
  CHECK(sentence.term == parse(text.store, "p(A, B, C, D, A)"));
  CHECK(sentence.variable_names ==
        std::vector{text.store.atom("X"), Atom(), text.store.atom("Y"), Atom()});
  CHECK(sentence.span.offset == 12);
}

TEST_CASE("every syntax error is reported at its place, and reading goes on") {
  const Text text("a(1 b).\nok.\nb :- .\nc('\\q. x').\né([a).\nd :- a = b = c.\n).\nok.\ne(f)");
  CHECK(text.error_places() == "1:5 3:6 4:4 5:5 6:12 7:1 9:5 ");
  CHECK(text.sentences.size() == 2);
}

TEST_CASE("an open quote or comment is reported where it starts") {
  CHECK(Text("a.\nb('x).\nc.\n", Dialect::gnu).error_places() == "2:3 ");
  CHECK(Text("a.\nb('x).\nc.\n").sentences.size() == 2);
  CHECK(Text("a. /* b.\n").error_places() == "1:4 ");
  CHECK(Text("a('\xE9'). % \xE9\nb(\x01).").error_places() == "1:4 2:3 ");
}

TEST_CASE("a script line is skipped, and end_of_file ends the text") {
  const Text text("#!/usr/bin/env swipl\r\na.\r\nend_of_file.\r\nnot Prolog");
  CHECK(text.sentences.size() == 1);
  CHECK(text.error_places().empty());
  CHECK(script_line_of(text.sources.files().front()) == "#!/usr/bin/env swipl");
}

TEST_CASE("one term needs no full stop, and may have nothing after it") {
  Store store;
  CHECK(parse(store, "p(X). % c") == parse(store, "p(Y)"));
  CHECK_THROWS(parse(store, "p. q"));
  CHECK_THROWS(parse(store, ""));
}

TEST_CASE("flags change what quotes, names and slashes mean") {
  Store store;
  SyntaxSettings settings(store);
  settings.double_quotes = QuotedText::chars;
  settings.back_quotes = QuotedText::string;
  settings.character_escapes = false;
  settings.var_prefix = true;
  settings.natural_rationals = true;
  CHECK(parse_sentence(store, R"(f("é\", `s`, Abc, _x, 2/6))", settings).term ==
        parse(store, R"(f([é, \], "s", 'Abc', X, 1r3))"));
}

TEST_CASE("dicts and block operators") {
  Store store;
  CHECK(parse(store, "t{k: 1}") ==
        store.compound(atoms::dict, {store.atom("t"), store.atom("k"), store.integer(1)}));
  SyntaxSettings settings(store);
  settings.operators.define(atoms::nil, {100, OperatorType::yf});
  settings.operators.define(atoms::braces, {100, OperatorType::yf});
  CHECK(parse_sentence(store, "f(a[1][2], g(x){b}, [c], a[])", settings).term ==
        parse(store, "f([]([2], []([1], a)), {}({b}, g(x)), [c], [](a))"));
}

TEST_CASE("quasi quotations") {
  Store store;
  CHECK(parse(store, "{|a(1)|| '. |}") ==
        store.compound(atoms::quasi_quotation, {parse(store, "a(1)"), store.atom(" '. ")}));
  CHECK_FALSE(is_quasi_quotation(parse(store, "quasi_quotation(a, b)")));
  for (const char* bad : {"{|a||b", "{|X||b|}", "{|||b|}", "{|a|b||c|}", "{|a)", "a {|b||c|}"}) {
    CHECK_THROWS(parse(store, bad));
  }
  const Text text("p(a b, {|c|| '. |}).\nq({|1|| '. |}).\nr.");
  CHECK(text.diagnostics.all().size() == 2);
  CHECK(text.sentences.size() == 1);
}

TEST_CASE("the standard dialect has characters where GNU Prolog has bytes") {
  Store iso(Dialect::iso);
  Store gnu(Dialect::gnu);
  CHECK(parse(iso, "\"é\"") == parse(iso, "[233]"));
  CHECK(parse(gnu, "\"é\"") == parse(gnu, "[195, 169]"));
  CHECK(parse(gnu, "'é'") == parse(gnu, R"('\xc3\\xa9\')"));
  CHECK(parse(iso, "123456789012345678901234567890").is_integer());
  CHECK_THROWS(parse(iso, "a:b"));
  CHECK_THROWS(parse(gnu, "f(" + repeated("a,", 255) + "a)"));
}

TEST_CASE("long and deep terms need no deep recursion") {
  Store store;
  CHECK(parse(store, "[" + repeated("a,", 500'000) + "a]").size() == 1'000'003);
  CHECK(operands(parse(store, repeated("p(_),", 50'000) + "q"), atoms::comma).size() == 50'001);
  CHECK(operands(parse(store, repeated("1+", 50'000) + "1"), atoms::plus).size() == 50'001);
  const auto nested = [](std::size_t n) { return repeated("s(", n) + "0" + repeated(")", n); };
  CHECK(parse(store, nested(max_nesting)).size() == max_nesting + 1);
  CHECK_THROWS_WITH(parse(store, nested(max_nesting + 1)), Catch::Contains("nested more than"));
}

TEST_CASE("a byte order mark chooses the encoding") {
  using namespace std::string_literals;
  CHECK(decode_source("\xEF\xBB\xBFé") == "é");
  CHECK(decode_source("\xFF\xFE\xE9\0\x3D\xD8\0\xDE"s) == "é😀");
  CHECK(decode_source("\xFE\xFF\0\xE9\xD8\x3D"s) == "é\xFF");
}

TEST_CASE("assertions have the same shape in every dialect") {
  Store store(GENERATE(Dialect::swi, Dialect::gnu, Dialect::iso));
  SyntaxSettings settings(store);
  add_assertion_operators(store, settings.operators);
  const Term term = parse_sentence(store, ":- true pred h : c => p + q", settings).term;
  CHECK(term == parse(store, ":- pred(true, =>(:(h, c), p + q))"));
  CHECK(is_assertion(term));
  CHECK(parse_sentence(store, "trust comp h : c + p", settings).term ==
        parse(store, "trust(comp(:(h, c) + p))"));
  CHECK_FALSE(is_assertion(parse(store, ":- check(database)")));
}

}  // namespace
}  // namespace burnish
