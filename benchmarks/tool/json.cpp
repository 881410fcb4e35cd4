// The results as JSON. docs/benchmarks.md describes the fields.
#include <fmt/core.h>

#include "result.hpp"

namespace burnish {
namespace {

constexpr int format_version = 1;

std::string json_string(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ' || c == '"' || c == '\\') {
      quoted += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      quoted += c;
    }
  }
  return quoted + "\"";
}

std::string json_costs(const Costs& costs) {
  if (costs.original == 0) return "null";
  return fmt::format(R"({{"original": {:.9g}, "residual": {:.9g}, "by_hand": {}}})", costs.original,
                     costs.residual,
                     costs.by_hand > 0 ? fmt::format("{:.9g}", costs.by_hand) : "null");
}

std::string json_result(const Result& result) {
  const std::string name = json_string(result.name);
  if (!result.failure.empty()) {
    return fmt::format(R"({{"name": {}, "failure": {}}})", name, json_string(result.failure));
  }
  return fmt::format(R"({{"name": {}, "specialize_seconds": {:.4g}, "bytes": {}, )"
                     R"("bytes_with_layout": {}, "inferences": {}, "swi_seconds": {}, )"
                     R"("native_seconds": {}}})",
                     name, result.specialize_seconds, json_costs(result.bytes),
                     result.bytes_with_layout, json_costs(result.inferences),
                     json_costs(result.swi_seconds), json_costs(result.native_seconds));
}

std::string json_summary(const Summary& summary) {
  return fmt::format(
      R"("{}": {{"count": {}, "geometric_mean": {:.4g}, "worst": {:.4g}, "worst_name": {}}})",
      summary.key, summary.count, summary.geometric_mean, summary.worst,
      json_string(summary.worst_name));
}

template <class Item>
std::string json_lines(const std::vector<Item>& items, std::string (*write)(const Item&),
                       const std::string& indent) {
  std::string text;
  for (const Item& item : items) text += (text.empty() ? "\n" : ",\n") + indent + write(item);
  return text;
}

std::string json_group(const Group& group) {
  return fmt::format("{{\"name\": {},\n   \"summary\": {{{}}},\n   \"problems\": [{}]}}",
                     json_string(group.name), json_lines(group.summaries(), json_summary, "    "),
                     json_lines(group.results, json_result, "    "));
}

}  // namespace

std::string json_report(const std::vector<Group>& groups) {
  return fmt::format("{{\"format_version\": {}, \"groups\": [{}]}}\n", format_version,
                     json_lines(groups, json_group, "  "));
}

}  // namespace burnish
