// Measures the `burnish` command itself, and prints Markdown tables.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <stdexcept>

#include "programs.hpp"
#include "sections.hpp"

namespace burnish {
namespace {

constexpr const char* self_usage = R"(usage: self [SECTION...] [OPTION...]
  start           small problems, against swipl starting and loading them
  scale           programs of many clauses, against those of a tenth
  jobs            one thread against two
  cache           a cold cache against a warm one
  --burnish PATH  the command to measure, in the place of the one built with this
  --dppd FOLDER   also the DPPD problems, in `start`
  --each          a row for each problem, in `start`
  --shape NAME    only this shape, in `scale`; may be repeated
  --clauses N     the size of the largest programs
  --rounds N      how often each command runs
  --keep FOLDER   leave the generated programs there
  --quick         tiny sizes and one round
)";

struct Section {
  std::string_view name;
  void (*measure)(const SelfOptions&);
};

constexpr std::array<Section, 4> all_sections{{{"start", measure_start},
                                               {"scale", measure_scale},
                                               {"jobs", measure_jobs},
                                               {"cache", measure_cache}}};

constexpr std::size_t least_clauses = 120;

struct SelfArguments {
  SelfOptions options{.burnish = BURNISH_COMMAND};
  std::vector<Section> sections;
};

std::size_t count_in(const std::string& text, std::size_t least) {
  std::size_t count = 0;
  const char* const end = text.data() + text.size();
  if (std::from_chars(text.data(), end, count).ptr != end || count < least)
    throw std::invalid_argument(fmt::format("expected a number from {} on, not {}", least, text));
  return count;
}

void set_option(SelfOptions& options, const std::string& name, const std::string& value) {
  if (name == "--burnish") {
    options.burnish = value;
  } else if (name == "--dppd") {
    options.dppd_folder = value;
  } else if (name == "--keep") {
    options.kept_folder = value;
  } else if (name == "--clauses") {
    options.clauses = count_in(value, least_clauses);
  } else if (name == "--rounds") {
    options.short_rounds = options.long_rounds = count_in(value, 1);
  } else if (name == "--shape" &&
             std::ranges::count(program_shapes(), value, &ProgramShape::name) > 0) {
    options.shapes.push_back(value);
  } else {
    throw std::invalid_argument(fmt::format("{} {} is not known", name, value));
  }
}

SelfArguments read_arguments(const std::vector<std::string>& words) {
  SelfArguments arguments;
  SelfOptions& options = arguments.options;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const auto* const section = std::ranges::find(all_sections, word, &Section::name);
    if (section != all_sections.end()) {
      arguments.sections.push_back(*section);
    } else if (word == "--each") {
      options.shows_each_problem = true;
    } else if (word == "--quick") {
      options.max_problems = options.short_rounds = options.long_rounds = 1;
      options.clauses = least_clauses;
      options.modules = 3;
    } else if (word.starts_with("--") && i + 1 < words.size()) {
      set_option(options, word, words[++i]);
    } else {
      throw std::invalid_argument(word + " is not known, or needs a value");
    }
  }
  if (arguments.sections.empty())
    arguments.sections.assign(all_sections.begin(), all_sections.end());
  return arguments;
}

}  // namespace
}  // namespace burnish

int main(int argc, char** argv) {
  using namespace burnish;
  try {
    const SelfArguments arguments = read_arguments({argv + 1, argv + argc});
    for (const Section& section : arguments.sections) section.measure(arguments.options);
    return 0;
  } catch (const std::invalid_argument& problem) {
    static_cast<void>(std::fprintf(stderr, "self: %s\n%s", problem.what(), self_usage));
    return 2;
  } catch (const std::exception& problem) {
    static_cast<void>(std::fprintf(stderr, "self: %s\n", problem.what()));
    return 1;
  }
}
