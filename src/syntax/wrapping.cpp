#include "syntax/wrapping.hpp"

#include <algorithm>

namespace burnish {
namespace {

constexpr std::size_t hanging_indent = 4;
// Groups that start further right are indented from their parent instead, and at most this far, so
// that the output of a deep term stays linear.
constexpr std::size_t deepest_indent = 60;

struct Group {
  std::size_t indent;
  std::size_t line;  // where its latest segment starts
};

}  // namespace

// For each gap, the offset of the next gap of its group or of a group around it.
std::vector<std::size_t> BreakableLine::segment_ends(std::size_t trailing) const {
  std::vector<std::size_t> ends(marks_.size());
  std::vector<std::size_t> next_gap{text_.size() + trailing};
  std::size_t nearest_gap = next_gap.back();
  for (std::size_t i = marks_.size(); i-- > 0;) {
    const auto [offset, mark] = marks_[i];
    if (mark == Mark::close) {
      next_gap.push_back(nearest_gap);
    } else if (mark == Mark::open || mark == Mark::open_hanging) {
      next_gap.pop_back();
    } else {
      ends[i] = next_gap.back();
      next_gap.back() = nearest_gap = offset;
    }
  }
  return ends;
}

std::string BreakableLine::wrapped(std::size_t column, std::size_t trailing) const {
  if (column + text_.size() + trailing <= page_width) return text_;
  const std::size_t indent_limit = std::max(deepest_indent, column + hanging_indent);
  const std::size_t width = std::max(page_width, indent_limit + page_width - deepest_indent);
  const std::vector<std::size_t> ends = segment_ends(trailing);
  std::vector<Group> groups{{column, 0}};
  std::string out;
  std::size_t written = 0;
  std::size_t line = 0;
  for (std::size_t i = 0; i < marks_.size(); ++i) {
    const auto [offset, mark] = marks_[i];
    out.append(text_, written, offset - written);
    column += offset - written;
    written = offset;
    if (mark == Mark::close) {
      groups.pop_back();
    } else if (mark == Mark::open || mark == Mark::open_hanging) {
      const std::size_t aligned = column + (mark == Mark::open ? 0 : hanging_indent);
      const std::size_t nested = std::min(groups.back().indent + hanging_indent, indent_limit);
      groups.push_back({aligned <= indent_limit ? aligned : nested, line});
    } else {
      Group& group = groups.back();
      const std::size_t length = ends[i] - offset;
      const bool helps =
          mark == Mark::gap || group.indent + length <= width || column > indent_limit;
      const bool follows_lines = mark == Mark::gap && group.line != line;
      if (column > group.indent && (follows_lines || (helps && column + length > width))) {
        if (out.ends_with(' ')) out.pop_back();
        out.append(1, '\n').append(group.indent, ' ');
        column = group.indent;
        ++line;
      }
      group.line = line;
    }
  }
  return out.append(text_, written);
}

}  // namespace burnish
