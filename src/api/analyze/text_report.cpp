// The report for people: the patterns of each predicate, and then the dead code.
#include <fmt/core.h>

#include "api/analyze/report.hpp"

namespace burnish {

std::string text_report(const AnalyzeResult& result) {
  std::string text;
  const InferredPattern* previous = nullptr;
  for (const InferredPattern& pattern : result.patterns) {
    if (previous == nullptr || pattern.predicate != previous->predicate ||
        pattern.module != previous->module) {
      const std::string module = pattern.module == result.module ? "" : pattern.module + ':';
      text += fmt::format("{}{}{}\n", text.empty() ? "" : "\n", module, pattern.head);
    }
    previous = &pattern;
    text += fmt::format("  {:<9}{}\n  success  {}\n", pattern.is_entry ? "entry" : "call",
                        pattern.call.text, pattern.success ? pattern.success->text : "fail");
  }
  if (!text.empty() && !result.findings.empty()) text += '\n';
  for (const Finding& finding : result.findings) {
    text += fmt::format("{}:{}: {}\n", finding.file, finding.line, finding.message);
  }
  return text;
}

}  // namespace burnish
