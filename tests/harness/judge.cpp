#include "harness/judge.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "cli/check/compare.hpp"
#include "cli/scratch.hpp"

namespace burnish {
namespace {

// Far more than any test needs, so that a busy machine fails none.
constexpr double time_limit_seconds = 60;

struct Residual {
  UnfoldRule rule;
  SpecializeResult result;
};

std::vector<Residual> distinct_residuals(SpecializeRequest request) {
  std::vector<Residual> residuals;
  for (const UnfoldRule rule : {UnfoldRule::balanced, UnfoldRule::determinate, UnfoldRule::eager}) {
    request.unfolding.rule = rule;
    SpecializeResult result = specialize_or_throw(request);
    const std::string code = code_of(result.text);
    const auto same = [&](const Residual& other) { return code_of(other.result.text) == code; };
    if (std::none_of(residuals.begin(), residuals.end(), same)) {
      residuals.push_back({rule, std::move(result)});
    }
  }
  if (residuals.front().result.files_read.size() > 1) {
    request.unfolding.rule = UnfoldRule::balanced;
    request.has_text_for_each_module = true;
    residuals.push_back({request.unfolding.rule, specialize_or_throw(request)});
  }
  return residuals;
}

std::string listing(const std::string& program) {
  constexpr std::size_t max_shown = 6000;
  return "The residual program:\n" + program.substr(0, max_shown) +
         (program.size() > max_shown ? "\n...\n" : "");
}

std::string uncompared_query(const Verdict& verdict, const std::vector<Query>& queries) {
  for (const LoadWarning& warning : verdict.warnings) {
    if (warning.kind == "failed") return "the original does not compile\n";
  }
  for (std::size_t i = 0; i < queries.size(); ++i) {
    if (verdict.queries[i].status == QueryStatus::compared) continue;
    return "?- " + queries[i].text() + ".\n  the original " +
           describe(verdict.queries[i].last_event) + "\n";
  }
  return {};
}

std::string fault_in_text(const CaseFile& file) {
  if (file.absent.empty() && file.present.empty()) return {};
  const std::string code = code_of(specialize_or_throw(file.request).text);
  for (const std::string& text : file.absent) {
    if (code.find(text) != std::string::npos) return "not absent: " + text + "\n" + listing(code);
  }
  for (const std::string& text : file.present) {
    if (code.find(text) == std::string::npos) return "not present: " + text + "\n" + listing(code);
  }
  return {};
}

}  // namespace

SpecializeResult specialize_or_throw(const SpecializeRequest& request) {
  SpecializeResult result = specialize(request);
  if (!result.diagnostics.has_errors()) return result;
  std::string report = "cannot specialize for " + std::string(dialect_name(request.dialect)) + "\n";
  for (const Diagnostic& diagnostic : result.diagnostics.all()) {
    report += format_diagnostic(diagnostic);
  }
  throw std::runtime_error(report);
}

std::string code_of(const std::string& program) {
  std::string code;
  std::istringstream lines(program);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t start = line.find_first_not_of(" \t");
    if (start != std::string::npos && line[start] != '%') code += line + "\n";
  }
  return code;
}

std::string find_fault(const SpecializeRequest& request, const std::vector<Query>& queries,
                       std::size_t max_answers) {
  if (queries.empty()) return "there is no query\n";
  const std::vector<Residual> residuals = distinct_residuals(request);
  const ScratchFolder scratch;
  Comparison comparison{{request.files, queries, residuals.front().result.module}};
  for (const Residual& residual : residuals) {
    const std::vector<ModuleText>& modules = residual.result.modules;
    for (const ModuleText& module : modules)
      scratch.write("modules/" + module.file_name, module.text);
    const std::string name = modules.empty() ? std::string(rule_name(residual.rule)) + ".pl"
                                             : "modules/" + modules.front().file_name;
    comparison.residual_files.push_back(scratch.write(name, residual.result.text));
  }
  for (const bool optimise_unify : {true, false}) {
    if (!optimise_unify && request.dialect != Dialect::swi) break;
    const Verdict verdict = compare_programs(
        comparison, {request.dialect, time_limit_seconds, max_answers, optimise_unify});
    const std::string setting = "--dialect " + std::string(dialect_name(request.dialect)) +
                                (optimise_unify ? "" : " (optimise_unify off)");
    if (verdict.difference) {
      const Residual& residual = residuals[verdict.difference->residual];
      return setting + " --unfold " + std::string(rule_name(residual.rule)) +
             (residual.result.modules.empty() ? "\n" : " --out-dir\n") +
             verdict.difference->report + listing(residual.result.text);
    }
    const std::string uncompared = uncompared_query(verdict, queries);
    if (!uncompared.empty()) return std::string(setting).append("\n").append(uncompared);
  }
  return {};
}

std::string find_fault(const CaseFile& file) {
  SpecializeRequest request = file.request;
  for (const Dialect dialect : file.dialects) {
    request.dialect = dialect;
    if (std::string fault = find_fault(request, file.queries); !fault.empty()) return fault;
  }
  return fault_in_text(file);
}

}  // namespace burnish
