// One line of text with places where it may be broken, in nested groups. Each line is filled, and a
// group's later lines start under its first.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace burnish {

inline constexpr std::size_t page_width = 100;

class BreakableLine {
 public:
  enum class Mark : std::uint8_t {
    open,          // a group starts
    open_hanging,  // one whose later lines are indented further
    close,
    gap,       // a break, taken if what follows does not fit
    weak_gap,  // a break, taken only if that makes what follows fit or the line is nearly full
  };

  void add(std::string_view text) { text_ += text; }
  void mark(Mark mark) { marks_.push_back({text_.size(), mark}); }
  const std::string& text() const { return text_; }

  // For a line that starts at `column`, counted from 0, and is followed by `trailing` characters.
  std::string wrapped(std::size_t column, std::size_t trailing) const;

 private:
  struct Place {
    std::size_t offset;
    Mark mark;
  };
  std::vector<std::size_t> segment_ends(std::size_t trailing) const;

  std::string text_;
  std::vector<Place> marks_;
};

}  // namespace burnish
