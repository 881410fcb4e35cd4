// What linking and library unfolding take for granted about SWI-Prolog, asked of the real one.
#include <catch2/catch.hpp>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "harness/judge.hpp"
#include "syntax/writer.hpp"
#include "term/traverse.hpp"
#include "unfold/linker.hpp"
#include "unfold/restrictions.hpp"

namespace burnish {
namespace {

std::string output_of(const std::string& goal) {
  const ProcessResult result = run_process({{"swipl", "-f", "none", "-g", goal, "-t", "halt"}});
  return result.out + result.err;
}

TEST_CASE("a builtin that may move to another module is not transparent") {
  Store store;
  const AssertionTable assertions(store);
  const SyntaxSettings syntax(store);
  std::string goals = "true";
  for (const PredicateKey key : assertions.predicates()) {
    const Term goal = store.callable(key.name, numbered_variables(key.arity));
    if (assertions.origin(key) && ignores_its_module(assertions, goal))
      goals += ",(" + term_text(store, goal, syntax) + ")";
  }
  CHECK(output_of("forall((member(G, [" + goals +
                  "]), predicate_property(G, transparent)), print(G)), write(done)") == "done");
}

TEST_CASE("the libraries that count as quiet leave lambdas and clause bodies alone") {
  std::string names = "lists";
  for (const std::string_view name : quiet_libraries()) names += ",'" + std::string(name) + "'";
  CHECK(output_of("forall(member(L, [" + names +
                  "]), use_module(library(L), [])), \\+ current_module(yall), "
                  "\\+ current_module(apply_macros), write(done)") == "done");
}

TEST_CASE("without a library, its calls stay and the program's own are still unfolded") {
  const ScratchFolder scratch;
  const std::string file = scratch.write("program.pl", R"(
    doubled(Xs, Ys) :- maplist(times(2), Xs, Zs), times(3, 4, Z), Ys = [Z|Zs].
    times(K, X, Y) :- Y is K * X.
  )");
  SpecializeRequest request{{file}, {"doubled(Xs, Ys)"}};
  request.loading.library_paths.clear();
  const std::string code = code_of(specialize_or_throw(request).text);
  CHECK(code.find("maplist(times(2), ") != std::string::npos);
  CHECK(code.find("[12|") != std::string::npos);
  CHECK(find_fault(request, {{"doubled([1, 2], Ys)"}}).empty());
}

TEST_CASE("each module of a folder keeps its exports and declarations") {
  const ScratchFolder scratch;
  scratch.write("tools.pl", R"(
    :- module(tools, [twice/3, unused/1]).
    :- meta_predicate twice(2, ?, ?).
    twice(G, X, Z) :- call(G, X, Y), call(G, Y, Z).
    unused(X) :- helper(X).
    helper(kept).
  )");
  const std::string root = scratch.write("main.pl", R"(
    :- module(main, [run/2]).
    :- use_module(tools).
    run(X, Y) :- twice(succ, X, Y).
  )");
  SpecializeRequest request{{root}};
  CHECK(specialize_or_throw(request).text.find("unused") == std::string::npos);
  request.has_text_for_each_module = true;
  std::string tools;
  for (const ModuleText& module : specialize_or_throw(request).modules)
    tools = scratch.write("out/" + module.file_name, module.text);
  CHECK(output_of("use_module('" + tools +
                  "'), unused(X), twice(succ, 1, Y), "
                  "predicate_property(twice(_, _, _), meta_predicate(M)), print(X-Y-M)") ==
        "kept-3-twice(2,?,?)");
}

}  // namespace
}  // namespace burnish
