// Projects of several modules in a scratch folder, made and edited at random.
#pragma once

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <vector>

#include "api/specialize.hpp"
#include "cli/scratch.hpp"

namespace burnish {

inline std::string replaced(std::string text, const std::string& mark, const std::string& value) {
  for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at + value.size()))
    text.replace(at, mark.size(), value);
  return text;
}

// All that a user sees of a run, but for how many modules it took from the cache.
inline std::string outcome_of(const SpecializeResult& result) {
  std::string text = result.text;
  for (const ModuleText& module : result.modules) text += module.file_name + '\n' + module.text;
  for (const Diagnostic& diagnostic : result.diagnostics.all())
    text += format_diagnostic(diagnostic);
  for (const Explanation& explanation : result.explanations)
    text += format_explanation(explanation);
  for (const auto& [name, value] : result.statistics) {
    if (name != "modules_specialized") text += name + ' ' + std::to_string(value) + '\n';
  }
  return text;
}

inline std::uint64_t counter(const SpecializeResult& result, const std::string& wanted) {
  for (const auto& [name, value] : result.statistics) {
    if (name == wanted) return value;
  }
  throw std::invalid_argument("no counter " + wanted);
}

// Module @ imports module #, the next one. Each of its parts has one of several texts.
class EditedProject {
 public:
  static constexpr std::size_t module_count = 4;

  explicit EditedProject(unsigned seed) : random_(seed) {
    for (std::vector<std::size_t>& choices : choices_) choices.resize(parts().size());
    for (std::size_t i = 0; i < module_count; ++i) write(i);
    folder.write("m" + std::to_string(module_count) + ".pl",
                 numbered(":- module(m@, [p@/2, check@/1, each@/2]).\n"
                          "p@(X, X).\ncheck@(_).\neach@(_, _).\n",
                          module_count));
    request.files = {folder.path() + "/m0.pl"};
  }

  // Most texts change little, and a part mostly returns to its first, so that records stay in use.
  void edit() {
    const std::size_t module = random_() % module_count;
    std::vector<std::size_t>& choices = choices_[module];
    if (random_() % 4 == 0) choices.back() = 0;
    const std::size_t part = random_() % parts().size();
    choices[part] =
        (choices[part] + 1 + random_() % (parts()[part].size() - 1)) % parts()[part].size();
    write(module);
  }

  ScratchFolder folder;
  SpecializeRequest request;

 private:
  static const std::vector<std::vector<std::string>>& parts() {
    static const std::vector<std::vector<std::string>> texts{
        // The first goes into the export list, and the second into an included file.
        {"", ", loop@/2", ", op(700, xfx, likes)"},
        {"table@(a, 1).\ntable@(b, 2).\n", "table@(a, 3).\n", "table@(Key, f(Key)).\n",
         "table@(Name, f(Name)).\n", "table@(a, likes(1, 2)).\n"},
        {"", "\n% A comment that moves all that follows.\n", ":- dynamic table@/2.\n",
         ":- meta_predicate each@(1, ?).\n", ":- op(200, xfy, f).\n"},
        {"p@(X, Y) :- table@(a, Z), loop@(X, W), p#([Z|W], Y).\n",
         "p@(X, Y) :- check#(X), Y = done.\n", "p@(X, Y) :- check#(X), table@(c, Y), 1 = 2.\n",
         "p@(X, Y) :- each#(helper, X), maplist(table@, X, Y).\n",
         "p@(X, Y) :- atom_concat(hel, per, Name), call(Name, X), last([X, a], Y).\n",
         "p@(X, Y) :- m#:clause(table#(X, Y), true).\n"},
        {"loop@([], []).\nloop@([X|Xs], [g(X)|Ys]) :- loop@(Xs, Ys).\n", "loop@(X, X).\n",
         "loop@([], []).\nloop@([H|T], [g(H)|R]) :- loop@(T, R).\n"},
        {"check@([]).\ncheck@([_|T]) :- check#(T), check@(T).\n",
         "check@([]).\ncheck@([H|T]) :- write(H), check@(T).\n", "check@(X) :- check#(X).\n"},
        {"helper(_).\n", "helper(X) :- atom(X).\n", "", "helper(1).\nlast(_, own).\n"},
        {"", "unused(1).\n", "spoil(T) :- p#(T, U), setarg(1, U, x).\n",
         "spoil(X) :- assertz(m#:table#(X, 0)).\n", ":- initialization(check@([])).\n",
         ":- p@([], _).\n", "spoil(G) :- call(G, 1).\n"}};
    return texts;
  }

  static std::string numbered(const std::string& text, std::size_t module) {
    return replaced(replaced(text, "@", std::to_string(module)), "#", std::to_string(module + 1));
  }

  void write(std::size_t module) const {
    const auto part = [&](std::size_t i) { return parts()[i][choices_[module][i]]; };
    std::string text = ":- module(m@, [p@/2, check@/1, each@/2" + part(0) + "]).\n" +
                       ":- use_module(m#).\n" + part(2) + ":- include(table@).\n" +
                       "each@(_, []).\neach@(G, [X|Xs]) :- call(G, X), each@(G, Xs).\n";
    for (std::size_t i = 3; i < parts().size(); ++i) text += part(i);
    folder.write(numbered("m@.pl", module), numbered(text, module));
    folder.write(numbered("table@.pl", module), numbered(part(1), module));
  }

  std::mt19937 random_;
  std::array<std::vector<std::size_t>, module_count> choices_;
};

// Each module has a loop that calls the next one's by name.
struct Chain {
  explicit Chain(std::size_t count) : length(count) {
    for (std::size_t i = 0; i < length; ++i) write(i, "item");
    request.files = {folder.path() + "/m0.pl"};
  }

  void write(std::size_t module, const std::string& tag, const std::string& more = "") const {
    const bool is_last = module + 1 == length;
    const std::string text = std::string(":- module(m@, [p@/2]).\n") +
                             (is_last ? "" : ":- use_module(m#).\n") + more +
                             "p@([], []).\np@([X|Xs], [" + tag + "(Y)|Ys]) :- p@(Xs, Ys), " +
                             (is_last ? "Y = X" : "p#(X, Y)") + ".\n";
    const std::string own = std::to_string(module);
    folder.write("m" + own + ".pl",
                 replaced(replaced(text, "@", own), "#", std::to_string(module + 1)));
  }

  std::size_t length;
  ScratchFolder folder;
  SpecializeRequest request;
};

}  // namespace burnish
