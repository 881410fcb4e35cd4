// The domains that can be chosen by name.
#include <array>
#include <stdexcept>

#include "analysis/analysis.hpp"
#include "analysis/domains/groundness.hpp"
#include "analysis/domains/pattern.hpp"
#include "analysis/domains/reachability.hpp"
#include "analysis/domains/shfr.hpp"
#include "analysis/engine.hpp"
#include "analysis/value_table.hpp"

namespace burnish {
namespace {

struct Registration {
  std::string_view name;
  std::unique_ptr<ValueTable> (*make)(Store& store);
};

constexpr std::array registrations{
    Registration{"reachability", [](Store&) { return make_value_table(Reachability()); }},
    Registration{"epos", [](Store&) { return make_value_table(EPos()); }},
    Registration{"def", [](Store&) { return make_value_table(Def()); }},
    Registration{"pos", [](Store&) { return make_value_table(Pos()); }},
    Registration{"pattern", [](Store& store) { return make_value_table(PatternDomain(store)); }},
    Registration{"shfr", [](Store&) { return make_value_table(Shfr()); }},
};

}  // namespace

std::vector<std::string_view> domain_names() {
  std::vector<std::string_view> names;
  names.reserve(registrations.size());
  for (const Registration& domain : registrations) names.push_back(domain.name);
  return names;
}

std::unique_ptr<ValueTable> make_named_value_table(Store& store, std::string_view name) {
  std::string allowed;
  for (const Registration& domain : registrations) {
    if (domain.name == name) return domain.make(store);
    allowed.append(allowed.empty() ? "" : ", ").append(domain.name);
  }
  throw std::invalid_argument("unknown domain '" + std::string(name) + "'; allowed: " + allowed);
}

std::unique_ptr<Analysis> make_analysis(Store& store, const AssertionTable& assertions,
                                        DefinitionSource& source, const AnalysisOptions& options) {
  return make_analysis(store, assertions, source, options,
                       make_named_value_table(store, options.domain));
}

std::unique_ptr<IncrementalAnalysis> make_incremental_analysis(Store& store,
                                                               const AssertionTable& assertions,
                                                               DefinitionSource& source,
                                                               const AnalysisOptions& options) {
  return std::make_unique<Engine>(store, assertions, source, options,
                                  make_named_value_table(store, options.domain));
}

}  // namespace burnish
