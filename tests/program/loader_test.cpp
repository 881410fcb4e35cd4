#include "program/loader.hpp"

#include <unistd.h>

#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>

#include "program/call_graph.hpp"
#include "support/terms.hpp"

namespace burnish {
namespace {

namespace fs = std::filesystem;

// A folder of files, and the program that some of them make.
struct Project {
  explicit Project(Dialect dialect = Dialect::swi) : store(dialect) {
    fs::create_directories(folder / "sub");
  }
  ~Project() { fs::remove_all(folder); }

  std::string write(const std::string& name, std::string_view text) const {
    std::ofstream(folder / name) << text;
    return (folder / name).string();
  }
  Project& load_files(const std::vector<std::string>& files) {
    program = load_program(store, sources, files, options, diagnostics);
    return *this;
  }
  Project& load(std::string_view text) { return load_files({write("main.pl", text)}); }

  PredicateKey key(std::string_view name, std::uint32_t arity) { return {store.atom(name), arity}; }
  const Predicate& predicate(std::string_view name, std::uint32_t arity) {
    const Predicate* found = program.find(key(name, arity));
    REQUIRE(found != nullptr);
    return *found;
  }
  std::string codes() const {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics.all()) {
      text += (diagnostic.severity == Severity::error ? "error:" : "warning:") + diagnostic.code;
      text += ' ';
    }
    return text;
  }
  void check_items(const std::vector<std::string_view>& expected) {
    REQUIRE(program.items.size() == expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
      INFO(expected[i]);
      CHECK((program.items[i].sentence.term == parse(store, expected[i])));
    }
  }

  fs::path folder = fs::temp_directory_path() / ("loader-" + std::to_string(getpid()));
  Store store;
  Sources sources;
  Diagnostics diagnostics;
  LoadOptions options;
  Program program;
};

TEST_CASE("clauses, grammar rules and directives become items and predicates") {
  Project project;
  project.load("#!/bin/swipl\np(X) :- q(X, _).\n:- nl.\nuser:p(2).\nq --> [a].");
  CHECK(project.codes().empty());
  CHECK(project.program.script_line == "#!/bin/swipl");
  project.check_items({"p(X) :- q(X, _)", ":- nl", "user:p(2)", "q --> [a]"});
  const Predicate& p = project.predicate("p", 1);
  REQUIRE(p.clauses.size() == 2);
  CHECK(p.is_plain());
  CHECK(p.clauses[0].variable_count == 2);
  CHECK(p.clauses[1].head == parse(project.store, "p(2)"));
  CHECK(p.clauses[1].item == 2);
  CHECK(project.predicate("q", 2).is_plain());
}

TEST_CASE("operators and flags hold from their directive on") {
  Project project;
  project.load(R"(:- module(m, [p/1, q//0, op(700, xfx, ===>)]).
      p("a"). :- op(200, xfy, [and, user:or]), set_prolog_flag(double_quotes, codes).
      p(a ===> "a" and c or d). :- op(0, xfy, and). :- op(1201, xfx, no).)");
  CHECK(project.codes() == "warning:operator ");
  CHECK(project.program.exports == std::vector{project.key("p", 1), project.key("q", 2)});
  const auto& clauses = project.predicate("p", 1).clauses;
  CHECK(clauses.at(0).head.arg(0).is_string());
  CHECK(clauses.at(1).head == parse(project.store, "p(===>(a, and([97], or(c, d))))"));
  CHECK(project.program.items.at(3).syntax->operators.is_operator(project.store.atom("and")));
  CHECK_FALSE(project.program.final_syntax->operators.is_operator(project.store.atom("and")));
}

TEST_CASE("declarations are understood in all their spellings") {
  Project project;
  project.load(
      R"(:- dynamic a/1, [b/1, user:c//0] as incremental. :- dynamic([d/0], [volatile(true)]).
      :- thread_local e/0. :- multifile f/0. :- table g/1, h(_, max), i//0 as dynamic.
      :- meta_predicate j(0, ?). :- public j/2. :- mode(j(+, -)). j(_, _). other:k. portray(_).)");
  CHECK(project.program.irregularity.empty());
  CHECK(project.predicate("a", 1).is_dynamic);
  CHECK(project.predicate("b", 1).is_dynamic);
  CHECK(project.predicate("c", 2).is_dynamic);
  CHECK(project.predicate("d", 0).is_dynamic);
  CHECK(project.predicate("e", 0).is_dynamic);
  CHECK(project.predicate("f", 0).is_multifile);
  CHECK(project.predicate("g", 1).is_tabled);
  CHECK(project.predicate("h", 2).is_tabled);
  CHECK(project.predicate("i", 2).is_dynamic);
  CHECK(project.predicate("j", 2).meta_declaration == parse(project.store, "j(0, ?)"));
  CHECK(project.predicate("j", 2).is_public);
  CHECK(project.predicate("k", 0).is_multifile);
  CHECK(project.predicate("portray", 1).is_multifile);
}

TEST_CASE("a predicate that is more than its clauses is irregular") {
  const std::string text = GENERATE(
      "p(a) => true. p(b).", "p(X) :- X = _{a: 1}.", "p(X) :- write(X.a).", "p(_) :- a, 1.",
      "p(_) :- m:\"s\".", "p(_) :- (a ; _).", "p(_) :- q().", "p(X) :- $, q(X).",
      ":- det(p/1). p(1).", ":- module_transparent p/1. p(1).", ":- discontiguous p/1.",
      ":- begin_tests(t). p(1). :- end_tests(t).", ":- if(other). p(1). :- endif.",
      ":- assertz(p(0)). p(1).", "p(1). r :- abolish(p/1).");
  INFO(text);
  Project project;
  project.load(text + "\nplain(G) :- G.");
  CHECK(project.codes().empty());
  CHECK_FALSE(project.predicate("p", 1).irregularity.empty());
  CHECK(project.predicate("plain", 1).is_plain());
  CHECK(project.program.irregularity.empty());
}

TEST_CASE("what is irregular depends on the dialect") {
  const Dialect dialect = GENERATE(Dialect::swi, Dialect::gnu);
  Project project(dialect);
  project.load(R"(:- discontiguous(d/1). a(1). d(1). append(_, _, _). a(2). d(2).
      length(_, _). bar :- (a | b).)");
  CHECK(project.predicate("a", 1).is_plain() == (dialect == Dialect::swi));
  CHECK(project.predicate("append", 3).is_plain() == (dialect == Dialect::swi));
  CHECK(project.predicate("bar", 0).is_plain() == (dialect == Dialect::swi));
  CHECK(project.predicate("d", 1).is_plain());
  CHECK_FALSE(project.predicate("length", 2).is_plain());
}

TEST_CASE("a program whose sentences may load as something else is irregular") {
  const std::string text = GENERATE(
      "term_expansion(a, X) :- b(X). a.", "term_expansion(end_of_file, []).",
      "goal_expansion(a, b). :- a.", "term_expansion(a, (:- b)). a.",
      ":- assertz(goal_expansion(a, b)).", "system:goal_expansion(a, _, b, _).",
      ":- expects_dialect(sicstus).", ":- use_module(library(chr)).", ":- record(m:p(x)).",
      ":- use_module(hooks).", ":- set_prolog_flag(occurs_check, true).", "[a, b].",
      ":- forall(p(P), dynamic(P)).", "setup :- set_prolog_flag(double_quotes, atom). :- setup.",
      ":- if(other). :- set_prolog_flag(double_quotes, atom). :- endif.");
  INFO(text);
  Project project;
  project.write("hooks.pl", ":- module(hooks, []). user:term_expansion(a, b).");
  CHECK_FALSE(project.load(text).program.irregularity.empty());
}

TEST_CASE("libraries give their operators and predicates") {
  Project project;
  project.load(R"(:- use_module(library(clpfd)), use_module(library(dcg/basics)).
      :- use_module([library(apply_macros), library(debug), library(yall), library(plunit)]).
      :- use_module(library(lists), [append/3 as join, last/2]). p(X) :- X #= 1. last(_, _).)");
  CHECK(project.codes().empty());
  CHECK(project.program.irregularity.empty());
  const auto& imports = project.program.imports;
  CHECK_THAT(imports.at(1).predicates, Catch::VectorContains(project.key("blanks", 2)));
  CHECK(imports.back().predicates == std::vector{project.key("join", 3), project.key("last", 2)});
  CHECK_FALSE(project.predicate("last", 2).is_plain());
}

TEST_CASE("without an installation, common libraries still give their operators") {
  Project project;
  project.options.library_paths.clear();
  project.load(
      ":- use_module(library(clpfd)). :- use_module(library(chr)). p(X in 1..2, a <=> b).");
  CHECK(project.codes() == "warning:missing-file warning:missing-file ");
  CHECK_FALSE(project.program.imports.at(0).was_found);
  CHECK_FALSE(project.program.irregularity.empty());
}

TEST_CASE("module files stay apart, and their reexports are followed") {
  Project project;
  project.write("a.pl", ":- module(a, [p/0]). :- reexport(sub/b, except([r/0])). p.");
  project.write("sub/b.pl", ":- module(b, [q/0, r/0, op(700, xfx, to)]). :- reexport('../a').");
  project.load(":- ensure_loaded(a). x(1 to 2).");
  project.check_items({":- ensure_loaded(a)", "x(to(1, 2))"});
  const auto& visible = project.program.imports.at(0).predicates;
  CHECK_THAT(visible, Catch::VectorContains(project.key("q", 0)));
  CHECK_THAT(visible, !Catch::VectorContains(project.key("r", 0)));
}

TEST_CASE("a module's operators for user hold whatever is imported") {
  Project project;
  project.write("a.pl", ":- module(a, [p/0]). :- op(700, xfx, user:to), op(700, xfx, own). p.");
  project.load(":- use_module(a, []). x(1 to 2).");
  project.check_items({":- use_module(a, [])", "x(to(1, 2))"});
  CHECK_FALSE(project.program.final_syntax->operators.is_operator(project.store.atom("own")));
}

TEST_CASE("plain files are merged where they load") {
  Project project;
  project.write("sub/a.pl", ":- initialization(go). :- include(b). :- ensure_loaded('../main').");
  project.write("sub/b.pl", ":- op(700, xfx, to). p(1).");
  project.load("p(0). :- [sub/a, library(lists)]. :- ensure_loaded(sub/a). q(1 to 2).");
  CHECK(project.codes() == "warning:redefined ");
  project.check_items({"p(0)", ":- op(700, xfx, to)", ":- abolish(p/1)", "p(1)",
                       ":- initialization(go, now)", ":- ensure_loaded(library(lists))",
                       "q(to(1, 2))"});
  CHECK_FALSE(project.predicate("p", 1).is_plain());
}

TEST_CASE("bad input is an error") {
  CHECK(Project().load(":- include(main).").codes() == "error:include ");
  CHECK(Project().load(":- include(absent).").codes() == "error:missing-file ");
  CHECK(Project().load(":- consult(absent).").codes() == "error:missing-file ");
  CHECK(Project().load_files({"absent.pl"}).codes() == "error:missing-file ");
  CHECK(Project().load_files({"."}).codes() == "error:missing-file ");
  CHECK(Project().load("1 :- a. X.").codes() == "error:clause error:clause ");
  CHECK(Project().load(":- else. :- if(true).").codes() == "error:conditional error:conditional ");
  CHECK(Project().load(":- encoding(ebcdic).").codes() == "error:encoding ");
  CHECK(Project(Dialect::gnu).load(":- op(700, xfx, to), true. p(1 to 2).").codes() ==
        "error:syntax ");
}

TEST_CASE("conditions are decided where they are certain") {
  Project project;
  project.load(R"(
      :- if(current_prolog_flag(dialect, sicstus)). not prolog. :- if(x). a. :- else. b. :- endif.
      :- elif((exists_source(library(lists)), \+ current_prolog_flag(bounded, true))). c.
      :- else. d. :- endif.
      :- if(fail). e. :- elif(other). f. :- elif(fail). g. :- elif(true). h. :- else. i. :- endif.)");
  CHECK(project.codes().empty());
  project.check_items({"c", ":- if(other)", "f", ":- else", "h", ":- endif"});
  CHECK(project.predicate("c", 0).is_plain());
  CHECK_FALSE(project.predicate("h", 0).is_plain());
}

TEST_CASE("an encoding directive holds for the text after it") {
  Project project;
  project.load("p(é). :- encoding(iso_latin_1). p(\xE9). :- encoding(utf8). p(é).");
  project.check_items({"p(é)", ":- encoding(utf8)", "p(é)", ":- encoding(utf8)", "p(é)"});
}

TEST_CASE("assertions leave the program's own words alone") {
  Project project;
  const std::string file = project.write("main.pl", R"(:- entry p(X) : ground(X). :- entry(q).
      :- true. :- pred(own). pred(entry = true). :- op(200, fy, regtype). :- regtype t.)");
  std::string kinds;
  for (const Item& item : project.load_files({file}).program.items) {
    kinds += std::string_view("cda").at(static_cast<std::size_t>(item.kind));
  }
  CHECK(kinds == "aaddcdd");
  const auto sentences = read_assertion_file(project.store, project.sources, file, project.options,
                                             project.diagnostics);
  CHECK(sentences.value_or(std::vector<Sentence>()).size() == 3);
}

TEST_CASE("a file to be printed keeps its includes and conditions") {
  Project project;
  project.write("ops.pl", ":- op(700, xfx, to). hidden.");
  const std::string file =
      project.write("main.pl", ":- include(ops). :- if(fail). 1 to 2. :- endif.");
  project.program =
      read_for_printing(project.store, project.sources, file, project.options, project.diagnostics);
  project.check_items({":- include(ops)", ":- if(fail)", "to(1, 2)", ":- endif"});
}

TEST_CASE("the call graph finds recursion through control constructs") {
  Project project;
  project.load("a :- b, d. b :- (d -> \\+ c ; true). c :- user:b. d :- findall(_, d, _). e :- e.");
  const CallGraph graph(project.program);
  const auto key = [&](std::string_view name) { return project.key(name, 0); };
  CHECK(graph.components() == std::vector<std::vector<PredicateKey>>{
                                  {key("d")}, {key("b"), key("c")}, {key("a")}, {key("e")}});
  CHECK(graph.in_same_component(key("b"), key("c")));
  CHECK(graph.is_recursive(key("c")));
  CHECK(graph.is_recursive(key("e")));
  CHECK_FALSE(graph.is_recursive(key("a")));
  CHECK_FALSE(graph.is_recursive(key("d")));
}

TEST_CASE("a long cycle of calls needs no deep recursion") {
  constexpr int length = 100'000;
  std::string text;
  for (int i = 0; i < length; ++i) {
    text += "p" + std::to_string(i) + " :- p" + std::to_string((i + 1) % length) + ".\n";
  }
  Project project;
  CHECK(CallGraph(project.load(text).program).components().size() == 1);
}

}  // namespace
}  // namespace burnish
