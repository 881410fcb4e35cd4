// The values of options, as the command and the library take them.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "program/loader.hpp"
#include "unfold/options.hpp"

namespace burnish {

// Far beyond reach, and low enough that sums of budgets cannot overflow.
inline constexpr std::size_t largest_budget = 1'000'000'000'000'000;
inline constexpr std::size_t most_jobs = 256;

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

Choices<Dialect> dialect_choices();
Choices<UnfoldRule> unfold_choices();
Choices<std::string> domain_choices();

// Takes ALIAS=FOLDER, with colons between several folders, and gives false for anything else. As in
// swipl, a later definition is searched first.
bool add_search_paths(LoadOptions& options, std::string_view definition);

}  // namespace burnish
