// A Markdown table, whose rows are printed as they are measured.
#pragma once

#include <string>
#include <vector>

#include "stopwatch.hpp"

namespace burnish {

void print_heading(const std::string& title, const std::vector<std::string>& columns);
void print_row(const std::vector<std::string>& cells);

// With about three significant digits.
std::string figure(double value);
// Such as "read 12.0, unfold 340".
std::string phases_text(const ProcessCost& cost);

}  // namespace burnish
