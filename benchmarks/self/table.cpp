#include "table.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace burnish {

void print_heading(const std::string& title, const std::vector<std::string>& columns) {
  fmt::print("\n## {}\n\n", title);
  print_row(columns);
  print_row(std::vector<std::string>(columns.size(), "---"));
}

void print_row(const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) fmt::print("| {} ", cell);
  fmt::print("|\n");
  static_cast<void>(std::fflush(stdout));
}

std::string figure(double value) {
  return fmt::format("{:.{}f}", value, value < 10 ? 2 : value < 100 ? 1 : 0);
}

std::string phases_text(const ProcessCost& cost) {
  std::string text;
  for (const auto& [phase, milliseconds] : cost.phases())
    text += fmt::format("{}{} {}", text.empty() ? "" : ", ", phase, figure(milliseconds));
  return text;
}

}  // namespace burnish
