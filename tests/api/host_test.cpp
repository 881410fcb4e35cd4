// What a host does with the library.
#include <catch2/catch.hpp>

#include "api/programs.hpp"

namespace api_test {
namespace {

using burnish::Context;
using burnish::Result;
using burnish::Term;
using burnish::Terms;

std::vector<std::string> clauses_of(Context& context, const Result& result) {
  std::vector<std::string> clauses;
  for (std::size_t i = 0; i < result.sentences().size(); ++i)
    clauses.emplace_back(context.write(context.sentence(result, i)));
  return clauses;
}

std::string success_of(const Result& result, std::string_view name) {
  for (const burnish_pattern* pattern : result.patterns()) {
    if (pattern->name == name) return pattern->success_modes ? pattern->success_modes : "fails";
  }
  return "not reached";
}

TEST_CASE("a residual clause has its place, and those of the clauses that made it") {
  const Result result = specialized(power_program, "power(X, 2, Y)");
  REQUIRE(result.sentences().size() == 1);
  const burnish_sentence& clause = *result.sentences()[0];
  CHECK(clause.name == std::string("power"));
  CHECK(clause.arity == 3);
  CHECK(clause.is_specialized == 1);
  CHECK(result.text().substr(clause.offset, clause.length).starts_with("power(X, 2, Y) :-"));
  REQUIRE(clause.origin_count == 2);
  CHECK(clause.origins[0]->file == std::string("program.pl"));
  CHECK(clause.origins[0]->line == 2);
  CHECK(clause.origins[0]->last_line == 3);
  CHECK(clause.origins[1]->line == 1);
  CHECK(result.statistic("modules") == 1);
  CHECK_FALSE(result.statistic("nothing"));
}

TEST_CASE("a program may be built from terms") {
  Context context("gnu");
  const Term x = context.variable(0);
  const Term head = context.compound("twice", {x, context.list({x, x})});
  const Term call = context.compound("twice", {context.atom("it's"), x});
  context.add_terms("built", {head, context.compound(":-", {context.compound("go", {x}), call})});
  context.add_entry(context.compound("go", {x}));
  const Result result = context.specialize();
  REQUIRE(result.sentences().size() == 1);
  CHECK(context.sentence(result, 0) == context.read("go(['it''s', 'it''s'])"));
  CHECK(result.sentences()[0]->origins[0]->line == 2);
}

TEST_CASE("terms come apart as they were made") {
  Context context;
  const burnish_term_info& info =
      context.inspect(context.read("f(X, -3, 1.5, \"s\", [a], [], 100000000000000000000)"));
  CHECK(info.text == std::string("f"));
  std::vector<burnish_term_kind> kinds;
  for (const Term argument : std::span(info.arguments, info.arity))
    kinds.push_back(context.inspect(argument).kind);
  CHECK(kinds == std::vector{BURNISH_VARIABLE, BURNISH_INTEGER, BURNISH_FLOAT, BURNISH_STRING,
                             BURNISH_LIST_CELL, BURNISH_EMPTY_LIST, BURNISH_BIG_NUMBER});
  CHECK(info.arguments[1] == context.integer(-3));
  CHECK(info.arguments[2] == context.real(1.5));
  CHECK(info.arguments[3] == context.string("s"));
  CHECK(context.inspect(info.arguments[6]).text == std::string("100000000000000000000"));
}

TEST_CASE("errors of a program come with their place") {
  const Result result = specialized("p(a).\nq(a b).\n", "p(X)");
  REQUIRE(result.has_errors());
  const burnish_diagnostic& error = *result.diagnostics()[0];
  CHECK(error.severity == BURNISH_SEVERITY_ERROR);
  CHECK(error.code == std::string("syntax"));
  CHECK(error.line == 2);
  CHECK(holds(error.text, "program.pl:2:"));
  CHECK(result.text().empty());
}

TEST_CASE("an evaluator runs a builtin of the host") {
  Context context;
  context.add_text("host.pl", "go(Y, Z) :- double(21, Y), double(Z, _).\n");
  context.add_entry("go(Y, Z)");
  context.add_evaluator("double", 2, [](Context& given, Term goal) -> std::optional<Terms> {
    const Term first = given.inspect(goal).arguments[0];
    if (given.inspect(first).kind != BURNISH_INTEGER) return std::nullopt;
    return Terms{
        given.compound("double", {first, given.integer(2 * given.inspect(first).integer)})};
  });
  const std::vector<std::string> clauses = clauses_of(context, context.specialize());
  REQUIRE(clauses.size() == 1);
  CHECK(holds(clauses[0], "go(42, A)"));
  CHECK(holds(clauses[0], "double(A, "));
}

TEST_CASE("what an evaluator throws, or gets wrong, ends the run") {
  Context context;
  context.add_text("host.pl", "go :- ask(1).\n");
  context.add_evaluator("ask", 1, [](Context&, Term) -> Terms { throw std::range_error("no"); });
  CHECK_THROWS_AS(context.specialize(), std::range_error);
  context.add_evaluator("ask", 1, [](Context& given, Term) { return Terms{given.atom("other")}; });
  CHECK(status_of([&] { context.specialize(); }) == BURNISH_ERROR_EVALUATOR);
}

TEST_CASE("assertions tell what a builtin of the host does") {
  Context context;
  context.add_text("host.pl", "go(X) :- sensor(X).\n");
  context.add_entry("go(X)");
  CHECK(success_of(context.analyze(), "go") == "?");
  context.add_assertions("host", ":- trust success sensor(X) => ground(X).\n");
  CHECK(success_of(context.analyze(), "go") == "g");
}

TEST_CASE("an edit of clauses shows in the next analysis and specialization") {
  Context context;
  context.add_text("edited.pl", "go(X) :- item(X).\nitem(a).\n");
  context.add_entry("go(X)");
  CHECK(success_of(context.analyze(), "go") == "g");
  context.set_clauses("item", 1, {context.read("item(f(_))")});
  CHECK(success_of(context.analyze(), "go") == "?");
  CHECK(clauses_of(context, context.specialize()) == std::vector<std::string>{"go(f(A))"});
  context.set_clauses("item", 1, {context.read("item(_) :- fail")});
  CHECK(success_of(context.analyze(), "go") == "fails");
}

TEST_CASE("a budget leaves the program general") {
  Context context;
  context.add_text("power.pl", power_program);
  context.add_entry("power(X, 50, Y)");
  CHECK_FALSE(holds(context.specialize().text(), "> 0"));
  context.set_option("max-steps", "5");
  CHECK(holds(context.specialize().text(), "> 0"));
}

TEST_CASE("a cancelled run gives its code, and the context goes on") {
  Context context;
  context.add_text("host.pl", "go :- stop, n(9).\nn(0).\nn(N) :- N > 0, M is N - 1, n(M).\n");
  context.cancel();
  CHECK(status_of([&] { context.analyze(); }) == BURNISH_ERROR_CANCELLED);
  bool cancels = true;
  context.add_evaluator("stop", 0, [&](Context& given, Term goal) {
    if (std::exchange(cancels, false)) given.cancel();
    return Terms{goal};
  });
  CHECK(status_of([&] { context.specialize(); }) == BURNISH_ERROR_CANCELLED);
  CHECK(holds(context.specialize().text(), "\ngo.\n"));
}

}  // namespace
}  // namespace api_test
