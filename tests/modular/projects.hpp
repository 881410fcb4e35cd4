// Generated programs of several modules, in a scratch folder with a cache beside them.
#pragma once

#include <fmt/core.h>

#include <catch2/catch.hpp>
#include <random>

#include "api/analyze.hpp"
#include "cli/scratch.hpp"

namespace burnish {

class Workspace {
 public:
  void write(const std::string& module, const std::string& text) {
    const std::string path = folder_.write(module + ".pl", text);
    if (request.files.empty()) request.files = {path};
  }
  std::string cache_folder() const { return folder_.path() + "/cache"; }

  AnalyzeResult run() const { return checked(request); }
  AnalyzeResult run_cached() const {
    AnalyzeRequest cached = request;
    cached.run.cache_folder = cache_folder();
    return checked(cached);
  }
  AnalyzeResult run_flattened() const {
    AnalyzeRequest flattened = request;
    flattened.is_flattened = true;
    return checked(flattened);
  }

  AnalyzeRequest request;  // its file is the first that was written

 private:
  static AnalyzeResult checked(const AnalyzeRequest& asked) {
    AnalyzeResult result = analyze(asked);
    for (const Diagnostic& diagnostic : result.diagnostics.all()) {
      if (diagnostic.severity == Severity::error) FAIL(format_diagnostic(diagnostic));
    }
    return result;
  }

  ScratchFolder folder_;
};

// Modules m0, m1, ..., each of which exports two of its three predicates.
class RandomProject : public Workspace {
 public:
  RandomProject(unsigned seed, bool has_cycles) : random_(seed), has_cycles_(has_cycles) {
    has_hazards_ = below(3) == 0;
    for (unsigned module = 0; module < modules; ++module) {
      for (unsigned predicate = 0; predicate < 6; ++predicate)
        clauses_[module].push_back(clause(module, predicate / 2));
      save(module);
    }
    request.entries = {below(2) == 0 ? "p0_0(X, Y) : (ground(X), var(Y))" : "p0_0(X, Y)"};
  }

  void edit() {
    const unsigned module = below(modules);
    std::vector<std::string>& clauses = clauses_[module];
    const unsigned place = below(clauses.size());
    // The first clause of each predicate may change, but stays.
    if (place < 6 && below(2) == 0) {
      clauses[place] = clause(module, place / 2);
    } else if (place < 6) {
      clauses.push_back(clause(module, below(3)));
    } else {
      clauses.erase(clauses.begin() + place);
    }
    save(module);
  }

 private:
  static constexpr unsigned modules = 5;

  unsigned below(std::size_t limit) { return random_() % limit; }
  std::string variable() { return {"XYZW"[below(4)]}; }
  std::string term() {
    const unsigned shape = below(8);
    std::string left = variable();
    if (shape < 5) return left;
    return shape == 5 ? "a" : fmt::format("[{}|{}]", left, shape == 6 ? "[]" : variable());
  }

  std::string name(unsigned module) {
    const unsigned other = has_cycles_ ? below(modules) : module + below(modules - module);
    const unsigned predicate = below(3);
    if (predicate < 2) return fmt::format("p{}_{}", other, predicate);
    return other == module ? "own" : fmt::format("m{}:own", other);
  }

  std::string goal(unsigned module) {
    const std::string left = term();
    const std::string right = term();
    const std::string callee = name(module);
    switch (below(has_hazards_ ? 22 : 18)) {
      case 0:
      case 1:
        return fmt::format("{} = {}", variable(), right);
      case 2:
        return fmt::format("( var({}) -> true ; atom({}) )", variable(), right);
      case 3:
        return fmt::format("findall({0}, {1}({0}, {2}), {3})", left, callee, right, variable());
      case 4:
        return fmt::format("maplist({}({}), {})", callee, left, variable());
      case 5:
        return fmt::format("{} == {}", variable(), right);
      case 18:
        return fmt::format("freeze({}, true)", variable());
      case 19:
        return below(2) == 0 ? "call(W)" : "setarg(1, W, a)";
      case 20:
        return "elsewhere(own)";
      default:
        return fmt::format("{}({}, {})", callee, left, right);
    }
  }

  std::string clause(unsigned module, unsigned predicate) {
    std::string text = predicate == 2 ? "own" : fmt::format("p{}_{}", module, predicate);
    text += "(" + term();
    text += ", " + term() + ") :- true";
    for (unsigned count = below(4); count > 0; --count) text += ", " + goal(module);
    return text + ".\n";
  }

  void save(unsigned module) {
    std::string text = fmt::format(":- module(m{0}, [p{0}_0/2, p{0}_1/2]).\n", module);
    for (unsigned other = has_cycles_ ? 0 : module; other < modules; ++other) {
      if (other != module) text += fmt::format(":- use_module(m{}).\n", other);
    }
    text += fmt::format(":- discontiguous p{0}_0/2, p{0}_1/2, own/2.\n", module);
    for (const std::string& clause : clauses_[module]) text += clause;
    write(fmt::format("m{}", module), text);
  }

  std::mt19937 random_;
  bool has_cycles_;
  bool has_hazards_ = false;
  std::array<std::vector<std::string>, modules> clauses_;
};

}  // namespace burnish
