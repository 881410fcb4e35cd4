#include "random/sample.hpp"

#include <stdexcept>

#include "harness/case_file.hpp"

namespace burnish::fuzz {
namespace {

// SWI-Prolog miscompiles some runs of unifications at the start of a body. All but the first of
// such a run are hidden in call/1. Returns whether the run goes on after `body`.
bool break_leading_unifications(Node& body, bool& seen_one) {
  if (body.is(",", 2)) {
    return break_leading_unifications(body.args[0], seen_one) &&
           break_leading_unifications(body.args[1], seen_one);
  }
  if (!body.is("=", 2)) return body.is("true", 0);
  if (seen_one) {
    body = goal("call", {body});
    return false;
  }
  seen_one = true;
  return true;
}

std::string clause_text(Clause clause, Dialect dialect) {
  bool seen_one = false;
  if (dialect == Dialect::swi) break_leading_unifications(clause.body, seen_one);
  std::map<std::string, int> counts;
  count_variables(clause.head, counts);
  count_variables(clause.body, counts);
  std::map<std::string, Node> singletons;
  for (const auto& [name, count] : counts) {
    if (count == 1) singletons[name] = variable("_");
  }
  const std::string head = to_text(substitute(clause.head, singletons));
  if (clause.body.is("true", 0) && clause.neck == ":-") return head + ".\n";
  return head + " " + clause.neck + "\n    " +
         goals_to_text(substitute(clause.body, singletons), ",\n    ") + ".\n";
}

std::string module_text(const Sample& sample, const std::string& module) {
  std::string text = sample.openings.contains(module) ? sample.openings.at(module) : "";
  for (const std::vector<Clause>& predicate : sample.predicates) {
    for (const Clause& clause : predicate) {
      if (clause.module == module) text += clause_text(clause, sample.dialect);
    }
  }
  return text;
}

}  // namespace

std::uint64_t natural_number(const std::string& text) {
  if (text.empty() || text.size() > 18 ||
      text.find_first_not_of("0123456789") != std::string::npos) {
    throw std::runtime_error("not a natural number: " + text);
  }
  return std::stoull(text);
}

std::string case_file_text(const Sample& sample) {
  std::string text = "% dialect: " + std::string(dialect_name(sample.dialect)) + "\n";
  for (const std::string& option : sample.options) text += "% options: " + option + "\n";
  for (const Entry& entry : sample.entries) {
    text += "% entry: " + entry.text + "\n";
    for (const Node& query : entry.queries) text += "% query: " + goals_to_text(query, ", ") + "\n";
  }
  return text + module_text(sample, "");
}

std::map<std::string, std::string> module_files(const Sample& sample) {
  std::map<std::string, std::string> files;
  for (const auto& [module, opening] : sample.openings) {
    if (!module.empty()) files[module + ".pl"] = module_text(sample, module);
  }
  return files;
}

}  // namespace burnish::fuzz
