// The real systems must read what the writer writes as the same terms, without warnings, and
// translate grammar rules as Burnish does.
#include <bit>
#include <limits>
#include <random>

#include "syntax/grammar.hpp"
#include "syntax/writer.hpp"
#include "writer/real_prolog.hpp"

namespace burnish::writer_test {
namespace {

using Texts = std::vector<std::string>;

const Texts awkward_names{
    "a",     "foo_1",  "A",      "_",      "",        " ",
    "[]",    "{}",     "[|]",    ".",      "..",      ",",
    "|",     "||",     ";",      "!",      "-",       "+",
    "*",     "/",      "/*",     "*/",     "%",       "\\",
    "\\+",   "^",      "**",     "=",      "is",      "mod",
    "<",     ":",      ":-",     "?-",     "-->",     "->",
    "*->",   "=>",     "$",      "$VAR",   "#",       "##",
    "#\\/",  "#\\",    "'",      "\"",     "`",       "a\nb\t",
    "\x7f",  "\0331",  "0",      "e",      "r",       "Inf",
    "table", "é",      "É",      "αβΓ",    "→",       "日本",
    "😀",    "\u00a0", "\u2028", "\u0085", "dict",    "pre",
    "pry",   "post",   "posty",  "inl",    "inr",     "both",
    "~",     "~>",     "++",     "a b",    "dynamic", "a_rather_long_name_that_makes_lines_wrap"};

struct Declaration {
  Operator definition;
  std::string name;
};
const std::vector<Declaration> odd_operators{
    {{500, OperatorType::fx}, "pre"},   {{500, OperatorType::fy}, "pry"},
    {{500, OperatorType::xf}, "post"},  {{500, OperatorType::yf}, "posty"},
    {{200, OperatorType::yfx}, "inl"},  {{500, OperatorType::xfy}, "inr"},
    {{700, OperatorType::xfx}, "both"}, {{900, OperatorType::fy}, "both"},
    {{200, OperatorType::fy}, "~"},     {{999, OperatorType::xfy}, "~>"},
    {{100, OperatorType::yf}, "++"},    {{700, OperatorType::xfx}, "a b"},
    {{1000, OperatorType::xfy}, "e"},   {{100, OperatorType::xf}, "r"}};

// Returns prepare/0, which does the same in Prolog.
std::string declare_odd_operators(Store& store, SyntaxSettings& settings) {
  const Texts types{"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"};
  std::string clause = "prepare :- ";
  for (const auto& [definition, name] : odd_operators) {
    settings.operators.define(store.atom(name), definition);
    clause += "op(" + std::to_string(definition.priority) + "," +
              types[static_cast<std::size_t>(definition.type)] + ",'" + name + "'), ";
  }
  return clause + "true.\n";
}

class Generator {
 public:
  explicit Generator(Store& store) : store_(store), is_swi_(store.dialect() == Dialect::swi) {}

  std::size_t below(std::size_t limit) { return random_() % limit; }
  Atom one_of(const Texts& names) { return store_.atom(names[below(names.size())]); }
  Term variable() { return Term::variable(static_cast<VariableId>(below(5) * 2)); }

  Term term(int depth) {
    if (depth == 0 || below(6) == 0) return leaf();
    const auto part = [&] { return term(depth - 1); };
    switch (below(14)) {
      case 0:
        return store_.list(std::array{part(), part()}, below(2) == 0 ? atoms::nil : part());
      case 1:
        return store_.compound(one_of(awkward_names), {part(), part(), part()});
      case 2:
        if (!is_swi_) return leaf();
        return store_.compound(atoms::dict, {below(2) == 0 ? variable() : one_of(awkward_names),
                                             one_of(awkward_names), part()});
      case 3:
      case 4:
        return store_.compound(one_of({",", ",", ";", "->", "|", ":-", "."}), {part(), part()});
      case 5:
        return store_.compound(one_of({"-", "\\+", "{}", ":-", "pry", "posty"}), {part()});
      case 6:
      case 7:
      case 8:
        return store_.compound(one_of(awkward_names), {part()});
      default:
        return store_.compound(one_of(awkward_names), {part(), part()});
    }
  }

  Term body(int depth, bool is_grammar) {
    const auto part = [&] { return body(depth - 1, is_grammar); };
    if (depth > 0 && below(5) != 0) {
      if (below(6) == 0) return store_.compound(atoms::negation, {part()});
      if (below(12) == 0) return store_.compound(atoms::colon, {store_.atom("m"), part()});
      return store_.compound(one_of({",", ",", ",", ",", ";", ";", ";", "->", "->", "*->", "|"}),
                             {part(), part()});
    }
    const Term call = store_.compound("p", {variable()});
    if (!is_grammar) return call;
    const std::array<Term, 8> leaves{call,
                                     atoms::nil,
                                     atoms::cut,
                                     atoms::braces,
                                     store_.list(std::array{variable()}),
                                     store_.compound(atoms::braces, {call}),
                                     store_.compound(atoms::call, {variable()}),
                                     is_swi_ ? store_.string("é!") : variable()};
    return leaves.at(below(leaves.size()));
  }

  std::vector<Atom> variable_names() {
    std::vector<Atom> names(below(10));
    for (Atom& name : names) {
      if (below(4) != 0) name = one_of({"X", "X", "X1", "_X", "_x", "__Y", "_", "_12", "A", "S0"});
    }
    return names;
  }

 private:
  Term leaf() {
    switch (below(8)) {
      case 0:
        return variable();
      case 1:
        return store_.integer(static_cast<std::int64_t>(below(5)) - 2);
      case 2:
        return unusual_leaf();
      default:
        return one_of(awkward_names);
    }
  }

  Term unusual_leaf() {
    if (below(2) == 0) {
      const auto any = std::bit_cast<double>(random_());
      const std::array reals{0.0,  -0.0, 0.1,    -1.5,
                             1e22, 1e15, 5e-324, std::isnormal(any) ? any : 1};
      return store_.real(reals.at(below(reals.size())));
    }
    if (!is_swi_) return store_.atom(below(2) == 0 ? "\xe9" : "\xff\xc3");
    const std::array<Term, 9> leaves{store_.string(one_of(awkward_names).text()),
                                     store_.atom(std::string_view("a\0b", 3)),
                                     make_integer(store_, -(mpz_class(1) << 80U)),
                                     make_rational(store_, mpq_class(-1, 3)),
                                     store_.real(-std::numeric_limits<double>::infinity()),
                                     store_.real(std::numeric_limits<double>::quiet_NaN()),
                                     store_.compound(one_of(awkward_names), {}),
                                     store_.compound(atoms::nil, {variable()}),
                                     atoms::nil};
    return leaves.at(below(leaves.size()));
  }

  Store& store_;
  bool is_swi_;
  std::mt19937_64 random_{Catch::rngSeed()};
};

// Each text and the term that Prolog should make of it.
struct Expectations {
  Texts texts;
  std::vector<Term> terms;

  void add(std::string text, Term term) {
    texts.push_back(std::move(text));
    terms.push_back(term);
  }
  void check(Store& store, const std::string& helpers) const {
    std::string input;
    for (const std::string& text : texts) input += text;
    const Texts found = outlines_read(store.dialect(), input, helpers);
    for (std::size_t i = 0; i < std::min(found.size(), texts.size()); ++i) {
      INFO(texts[i]);
      REQUIRE(found[i] == outline(store, canonical(store, terms[i]).term));
    }
    REQUIRE(found.size() == texts.size());
  }
};

Term read_back(Store& store, const std::string& text, const SyntaxSettings& settings) {
  Sources sources;
  Diagnostics diagnostics;
  const auto sentence = read_sentence(store, sources.add("text", text), settings, diagnostics);
  return sentence ? sentence->term : Term();
}

TEST_CASE("Prolog and the reader read random terms back") {
  Store store(GENERATE(Dialect::swi, Dialect::gnu));
  SyntaxSettings settings(store);
  const std::string prepare =
      GENERATE(false, true) ? declare_odd_operators(store, settings) : "prepare.\n";
  Generator generator(store);
  Expectations expected;
  for (int i = 0; i < 6000; ++i) {
    const Sentence sentence{generator.term(1 + i % 5), generator.variable_names()};
    const std::string text =
        i % 2 == 0 ? sentence_text(store, sentence, settings)
                   : term_text(store, sentence.term, settings, sentence.variable_names) + " .\n";
    expected.add(text, sentence.term);
    INFO(text);
    CHECK(read_back(store, text, settings) == canonical(store, sentence.term).term);
  }
  expected.check(store, "convert(T, T).\n" + prepare);
}

TEST_CASE("Random clauses keep their terms and load without warnings") {
  Store store(GENERATE(Dialect::swi, Dialect::gnu));
  const bool is_swi = store.dialect() == Dialect::swi;
  const SyntaxSettings settings(store);
  Generator generator(store);
  Expectations expected;
  std::string program;
  for (int i = 0; i < (is_swi ? 3000 : 150); ++i) {
    const Atom neck = is_swi ? generator.one_of({":-", ":-", "-->", "=>"}) : atoms::neck;
    const Term head = store.compound("h" + std::to_string(i), {generator.variable()});
    const Term rule =
        store.compound(neck, {head, generator.body(1 + i % 4, neck == atoms::grammar_neck)});
    expected.add(sentence_text(store, {rule, generator.variable_names()}, settings), rule);
    program += expected.texts.back();
  }
  expected.check(store, "convert(T, T).\nprepare.\n");

  const ScratchFolder folder;
  // The lists that a grammar rule unifies may give warnings that no name can prevent.
  folder.write("program.pl",
               (is_swi ? ":- encoding(utf8).\n:- style_check(-no_effect).\n" : "") + program);
  const ProcessResult loaded = run_prolog(store.dialect(), folder, "true");
  INFO(loaded.err);
  CHECK(loaded.err.empty());
  CHECK_THAT(loaded.out, !Catch::Contains("warning") && !Catch::Contains("error"));
}

// Flattens conjunctions and moves leading terminals into the head, as SWI-Prolog's compiler does.
constexpr std::string_view swi_translation = R"(
prepare.
convert(Rule, (H :- B)) :- dcg_translate_rule(Rule, (H :- B0)), flat(B0, B1),
    ( B1 = (G, Rest) -> true ; G = B1, Rest = true ),
    (   G = (L = R), nonvar(R), arg(2, H, In), L == In -> L = R, B = Rest ; B = B1 ).
flat(((A, B), C), F) :- !, flat((A, B, C), F).
flat(T, F) :- T =.. [Op|As], memberchk(Op, [',', ;, ->, *->, \+]), !,
    maplist(flat, As, Fs), F =.. [Op|Fs].
flat(T, T).
)";

TEST_CASE("Grammar rules translate as in the real system") {
  Store store(GENERATE(Dialect::swi, Dialect::gnu));
  const SyntaxSettings settings(store);
  Generator generator(store);
  Expectations expected;
  for (int i = 0; i < 3000; ++i) {
    Term head = store.compound("h", {generator.variable()});
    if (i % 5 == 0) head = store.compound(atoms::comma, {head, generator.body(0, true)});
    const Sentence rule{store.compound(atoms::grammar_neck, {head, generator.body(i % 4, true)})};
    Diagnostics diagnostics;
    const auto clause = translate_grammar_rule(store, rule, diagnostics);
    REQUIRE(clause.has_value() != diagnostics.has_errors());
    expected.add(term_text(store, rule.term, settings) + " .\n",
                 clause ? clause->term : store.atom("malformed"));
  }
  expected.check(store, store.dialect() == Dialect::swi
                            ? std::string(swi_translation)
                            : "prepare.\nconvert(Rule, Clause) :- expand_term(Rule, Clause).\n");
}

}  // namespace
}  // namespace burnish::writer_test
