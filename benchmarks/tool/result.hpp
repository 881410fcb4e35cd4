// What was measured for a problem, and the ways to report it.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace burnish {

using Ratio = std::optional<double>;  // none if a side was not measured

// Seconds, inferences or bytes; 0 if not measured.
struct Costs {
  double original = 0;
  double residual = 0;
  double by_hand = 0;

  Ratio speed_up() const { return ratio(original, residual); }
  Ratio speed_up_by_hand() const { return ratio(original, by_hand); }
  Ratio times_by_hand() const { return ratio(residual, by_hand); }
  Ratio growth() const { return ratio(residual, original); }

 private:
  static Ratio ratio(double above, double below) {
    return above > 0 && below > 0 ? Ratio(above / below) : std::nullopt;
  }
};

struct Result {
  std::string group;
  std::string name;
  std::string failure;  // if not empty, there are no figures
  double specialize_seconds = 0;
  Costs bytes;
  std::size_t bytes_with_layout = 0;  // of the residual program
  Costs inferences;
  Costs swi_seconds;
  Costs native_seconds;
};

struct Summary {
  std::string key;    // for JSON
  std::string title;  // for people
  double geometric_mean = 0;
  double worst = 0;
  std::string worst_name;
  std::size_t count = 0;
};

struct Group {
  std::string name;
  std::vector<Result> results;

  std::size_t failures() const;
  Costs total_bytes() const;
  std::size_t total_bytes_with_layout() const;
  // Of each ratio that some problem has. A failure counts as a speed-up of 1 in SWI-Prolog.
  std::vector<Summary> summaries() const;
};

std::string table_heading(const std::string& group);
std::string table_row(const Result& result);
std::string table_summary(const Group& group);

std::string json_report(const std::vector<Group>& groups);
std::string svg_chart(const std::vector<Group>& groups);

}  // namespace burnish
