// The report for programs. The only file that includes the JSON library, which is slow to compile.
#include <nlohmann/json.hpp>

#include "api/analyze/report.hpp"

namespace burnish {
namespace {

using Json = nlohmann::ordered_json;

constexpr int json_format_version = 1;

Json json_of(const ArgumentPattern& pattern) {
  return {{"ground", pattern.ground}, {"free", pattern.free}, {"text", pattern.text}};
}

}  // namespace

std::string json_report(const AnalyzeResult& result, const std::string& domain) {
  Json patterns = Json::array();
  for (const InferredPattern& pattern : result.patterns) {
    patterns.push_back({{"module", pattern.module},
                        {"predicate", pattern.predicate},
                        {"entry", pattern.is_entry},
                        {"call", json_of(pattern.call)},
                        {"success", pattern.success ? json_of(*pattern.success) : Json()}});
  }
  Json findings = Json::array();
  for (const Finding& finding : result.findings) {
    findings.push_back(
        {{"file", finding.file}, {"line", finding.line}, {"message", finding.message}});
  }
  Json statistics = Json::object();
  for (const auto& [name, count] : result.statistics) statistics[name] = count;
  const Json report = {{"format", json_format_version},
                       {"domain", domain},
                       {"patterns", std::move(patterns)},
                       {"findings", std::move(findings)},
                       {"stats", std::move(statistics)}};
  // A file's name, or an atom of GNU Prolog, need not be UTF-8.
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace burnish
