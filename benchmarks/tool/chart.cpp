// A chart of speed-ups: a panel for each group and a bar for each problem, on one logarithmic axis.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "result.hpp"

namespace burnish {
namespace {

constexpr double chart_width = 820;
constexpr double plot_left = 180;
constexpr double plot_right = 750;
constexpr double row_height = 16;
constexpr double legend_height = 44;
constexpr double panel_heading_height = 48;

// Its ends are powers of two.
struct Axis {
  int lowest = -1;
  int highest = 1;

  void include(Ratio ratio) {
    if (!ratio) return;
    lowest = std::min(lowest, static_cast<int>(std::floor(std::log2(*ratio))));
    highest = std::max(highest, static_cast<int>(std::ceil(std::log2(*ratio))));
  }
  double x(double ratio) const {
    return plot_left + (plot_right - plot_left) * (std::log2(ratio) - lowest) / (highest - lowest);
  }
};

std::string svg_text(double x, double y, const std::string& text, const char* style = "") {
  std::string escaped;
  for (const char c : text) {
    escaped += c == '<' || c == '&' ? fmt::format("&#{};", static_cast<int>(c)) : std::string(1, c);
  }
  return fmt::format("<text x='{:.1f}' y='{:.1f}' {}>{}</text>\n", x, y + 4, style, escaped);
}

std::string svg_box(double from, double to, double y, double height, const char* colour) {
  return fmt::format("<rect x='{:.1f}' y='{:.1f}' width='{:.1f}' height='{:.1f}' fill='{}'/>\n",
                     std::min(from, to), y - height / 2, std::abs(to - from), height, colour);
}

std::string residual_bar(double from, double to, double y) {
  return svg_box(from, to, y, 10, to < from ? "#d1603d" : "#6f9fd0");
}

std::string by_hand_mark(double x, double y) { return svg_box(x - 1.5, x + 1.5, y, 14, "#222"); }

std::string native_mark(double x, double y) {
  return fmt::format("<circle cx='{:.1f}' cy='{:.1f}' r='3' fill='white' stroke='#222'/>\n", x, y);
}

std::string chart_legend() {
  return svg_text(12, 16, "Speed-up over the original program, in CPU time",
                  "font-size='15' font-weight='bold'") +
         residual_bar(12, 32, 38) + svg_text(38, 38, "residual, SWI-Prolog") +
         by_hand_mark(200, 38) + svg_text(208, 38, "by hand, SWI-Prolog") + native_mark(370, 38) +
         svg_text(380, 38, "residual, GNU Prolog native");
}

std::string chart_grid(const Axis& axis, double top, double height) {
  std::string svg;
  for (int power = axis.lowest; power <= axis.highest; ++power) {
    const double ratio = std::exp2(power);
    const double x = axis.x(ratio);
    svg += svg_box(x - 0.5, x + 0.5, top + height / 2, height, power == 0 ? "#666" : "#ddd");
    svg += svg_text(x, top - 8, fmt::format("{:g}", ratio), "text-anchor='middle' fill='#666'");
  }
  return svg;
}

std::string chart_row(const Result& result, const Axis& axis, double y) {
  std::string svg = svg_text(plot_left - 10, y, result.name, "text-anchor='end'");
  const Ratio gain = result.swi_seconds.speed_up();
  if (gain) svg += residual_bar(axis.x(1), axis.x(*gain), y);
  if (const Ratio hand = result.swi_seconds.speed_up_by_hand())
    svg += by_hand_mark(axis.x(*hand), y);
  if (const Ratio native = result.native_seconds.speed_up()) svg += native_mark(axis.x(*native), y);
  return svg + svg_text(chart_width - 12, y, gain ? fmt::format("{:.2f}", *gain) : "failed",
                        "text-anchor='end'");
}

// Moves `y` to below the panel.
std::string chart_panel(const Group& group, const Axis& axis, double& y) {
  const std::string title = fmt::format("{}: geometric mean {:.2f}", group.name,
                                        group.summaries().front().geometric_mean);
  std::string svg = svg_text(12, y + 22, title, "font-weight='bold'");
  y += panel_heading_height;
  svg += chart_grid(axis, y, row_height * static_cast<double>(group.results.size()));
  for (const Result& result : group.results) {
    svg += chart_row(result, axis, y + row_height / 2);
    y += row_height;
  }
  return svg;
}

}  // namespace

std::string svg_chart(const std::vector<Group>& groups) {
  Axis axis;
  for (const Group& group : groups) {
    for (const Result& result : group.results) {
      axis.include(result.swi_seconds.speed_up());
      axis.include(result.swi_seconds.speed_up_by_hand());
      axis.include(result.native_seconds.speed_up());
    }
  }
  std::string body = chart_legend();
  double y = legend_height;
  for (const Group& group : groups) body += chart_panel(group, axis, y);
  return fmt::format(
      "<svg xmlns='http://www.w3.org/2000/svg' width='{0}' height='{1}' viewBox='0 0 {0} {1}' "
      "font-family='sans-serif' font-size='12'>\n"
      "<rect width='{0}' height='{1}' fill='white'/>\n{2}</svg>\n",
      chart_width, y + row_height, body);
}

}  // namespace burnish
