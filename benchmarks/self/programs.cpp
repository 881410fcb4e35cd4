#include "programs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace burnish {
namespace {

constexpr std::size_t clauses_per_walk = 3;
constexpr std::size_t clauses_per_module = 300;
constexpr std::string_view no_callee = "Y = done";

GeneratedProgram single_file(std::string_view body, const std::string& text) {
  return {{"main.pl", fmt::format("main(X, Y) :- {}.\n{}", body, text)}};
}

std::string call_of(std::size_t number) { return fmt::format("p{}(X, Y)", number); }

// A predicate that walks along a list, and runs `callees` on some elements.
std::string walk(std::size_t number, std::string_view callees) {
  return fmt::format(
      "p{0}([], []).\n"
      "p{0}([leaf(X)|Xs], [Y|Ys]) :- Y is X + {0}, p{0}(Xs, Ys).\n"
      "p{0}([node(X)|Xs], [Y|Ys]) :- {1}, p{0}(Xs, Ys).\n",
      number, callees);
}

std::string chain_of_walks(std::size_t clauses, std::string_view last_callee) {
  std::string text;
  const std::size_t count = std::max<std::size_t>(clauses / clauses_per_walk, 1);
  for (std::size_t i = 0; i + 1 < count; ++i) text += walk(i, call_of(i + 1));
  return text + walk(count - 1, last_callee);
}

GeneratedProgram call_chain(std::size_t clauses) {
  return single_file(call_of(0), chain_of_walks(clauses, no_callee));
}

GeneratedProgram call_cycle(std::size_t clauses) {
  return single_file(call_of(0), chain_of_walks(clauses, call_of(0)));
}

GeneratedProgram call_tree(std::size_t clauses) {
  std::string text;
  const std::size_t count = clauses / clauses_per_walk;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t left = 2 * i + 1;
    text += walk(i, left + 1 < count ? fmt::format("p{}(X, A), p{}(X, B), Y = A-B", left, left + 1)
                    : left < count   ? call_of(left)
                                     : std::string(no_callee));
  }
  return single_file(call_of(0), text);
}

// The predicates differ only in how far they are from the last.
GeneratedProgram uniform_chain(std::size_t clauses) {
  std::string text;
  const std::size_t count = clauses / 2;
  for (std::size_t i = 0; i < count; ++i) {
    text += fmt::format("p{0}([], []).\np{0}([X|Xs], [Y|Ys]) :- {1}, p{0}(Xs, Ys).\n", i,
                        i + 1 < count ? call_of(i + 1) : "Y = X");
  }
  return single_file(call_of(0), text);
}

// Nothing is recursive, so each call could be unfolded into its caller.
GeneratedProgram layers(std::size_t clauses) {
  std::string text;
  const std::size_t count = clauses / 2;
  for (std::size_t i = 0; i < count; ++i) {
    text += fmt::format("p{0}(stop, {0}).\np{0}(go(X), Y) :- {1}.\n", i,
                        i + 1 < count ? call_of(i + 1) : "Y = X");
  }
  return single_file(call_of(0), text);
}

GeneratedProgram fact_table(std::size_t clauses) {
  std::string text;
  for (std::size_t i = 0; i < clauses; ++i)
    text += fmt::format("edge(n{}, n{}, {}).\n", i, (i * 7 + 1) % clauses, i % 100);
  return single_file("edge(X, Z, A), edge(Z, _, B), Y is A + B", text);
}

GeneratedProgram long_list(std::size_t elements) {
  std::string text = "holds([X|_], X).\nholds([_|T], X) :- holds(T, X).\ndata([0";
  for (std::size_t i = 1; i < elements; ++i) text += fmt::format(", {}", i);
  return single_file("data(L), holds(L, X), Y is X + 1", text + "]).\n");
}

GeneratedProgram long_body(std::size_t goals) {
  std::string body = "X0 = X";
  for (std::size_t i = 0; i < goals; ++i) body += fmt::format(", next(X{}, X{})", i, i + 1);
  return single_file(fmt::format("{}, Y = X{}", body, goals), "next(A, B) :- B is A + 1.\n");
}

GeneratedProgram rule_table(std::size_t clauses) {
  std::string text;
  for (std::size_t i = 0; i < clauses; ++i)
    text += fmt::format("rule(op{0}(A, B), Y) :- A > {0}, Y is A * B + {0}.\n", i);
  return single_file("rule(X, Y)", text);
}

GeneratedProgram large_grammar(std::size_t clauses) {
  std::string text;
  const std::size_t count = clauses / clauses_per_walk;
  for (std::size_t i = 0; i < count; ++i) {
    text += fmt::format(
        "n{0}(word({0})) --> [w{0}].\n"
        "n{0}(pair(A, B)) --> [open], n{1}(A), [comma], n{2}(B), [close].\n"
        "n{0}(more(A)) --> [and], n{0}(A).\n",
        i, (2 * i + 1) % count, (2 * i + 2) % count);
  }
  return single_file("phrase(n0(Y), X)", text);
}

GeneratedProgram many_modules(std::size_t clauses) {
  const std::size_t modules = std::max<std::size_t>(clauses / clauses_per_module, 1);
  return modules_side_by_side(modules, clauses);
}

std::string import_of(std::size_t module) { return fmt::format(":- use_module(m{}).\n", module); }

GeneratedFile module_file(std::size_t number, std::size_t clauses, bool imports_next) {
  const std::string last_callee =
      imports_next ? fmt::format("run{}(X, Y)", number + 1) : std::string(no_callee);
  return {
      fmt::format("m{}.pl", number),
      fmt::format(":- module(m{0}, [run{0}/2]).\n{1}run{0}(X, Y) :- p0(X, Y).\n{2}", number,
                  imports_next ? import_of(number + 1) : "", chain_of_walks(clauses, last_callee))};
}

constexpr std::string_view main_header = ":- module(main, [main/2]).\n";

}  // namespace

std::span<const ProgramShape> program_shapes() {
  static constexpr std::array<ProgramShape, 11> shapes{{{"chain", call_chain},
                                                        {"uniform", uniform_chain},
                                                        {"tree", call_tree},
                                                        {"cycle", call_cycle},
                                                        {"layers", layers},
                                                        {"facts", fact_table},
                                                        {"rules", rule_table},
                                                        {"grammar", large_grammar},
                                                        {"modules", many_modules},
                                                        {"list", long_list},
                                                        {"body", long_body}}};
  return shapes;
}

GeneratedProgram modules_side_by_side(std::size_t modules, std::size_t clauses) {
  GeneratedProgram program{{"main.pl", std::string(main_header)}};
  std::string calls;
  for (std::size_t i = 0; i < modules; ++i) {
    program.push_back(module_file(i, clauses / modules, false));
    program.front().text += import_of(i);
    calls += fmt::format("main({0}-X, Y) :- run{0}(X, Y).\n", i);
  }
  program.front().text += calls;
  return program;
}

GeneratedProgram modules_in_a_chain(std::size_t modules, std::size_t clauses) {
  GeneratedProgram program{
      {"main.pl", fmt::format("{}{}main(X, Y) :- run0(X, Y).\n", main_header, import_of(0))}};
  for (std::size_t i = 0; i < modules; ++i)
    program.push_back(module_file(i, clauses / modules, i + 1 < modules));
  return program;
}

void edit_module(GeneratedFile& module) {
  constexpr std::string_view sum = "Y is X + ";
  module.text.insert(module.text.find(sum) + sum.size(), "1");
}

}  // namespace burnish
