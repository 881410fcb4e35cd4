#include "api/choices.hpp"

#include "analysis/analysis.hpp"

namespace burnish {

Choices<Dialect> dialect_choices() {
  return {{"swi", Dialect::swi}, {"gnu", Dialect::gnu}, {"iso", Dialect::iso}};
}

Choices<UnfoldRule> unfold_choices() {
  return {{"determinate", UnfoldRule::determinate},
          {"balanced", UnfoldRule::balanced},
          {"eager", UnfoldRule::eager}};
}

Choices<std::string> domain_choices() {
  Choices<std::string> choices;
  for (const std::string_view name : domain_names()) choices.emplace_back(name, name);
  return choices;
}

bool add_search_paths(LoadOptions& options, std::string_view definition) {
  const std::size_t sign = definition.find('=');
  if (sign == 0 || sign == std::string_view::npos || sign + 1 == definition.size()) return false;
  auto place = options.search_paths.begin();
  for (std::size_t start = sign + 1; start < definition.size();) {
    const std::size_t end = std::min(definition.find(':', start), definition.size());
    const SearchPath path{std::string(definition.substr(0, sign)),
                          std::string(definition.substr(start, end - start))};
    place = options.search_paths.insert(place, path) + 1;
    start = end + 1;
  }
  return true;
}

}  // namespace burnish
