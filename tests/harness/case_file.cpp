#include "harness/case_file.hpp"

#include <sstream>
#include <stdexcept>

#include "cli/scratch.hpp"

namespace burnish {
namespace {

UnfoldRule rule_named(const std::string& name) {
  for (const UnfoldRule rule : {UnfoldRule::determinate, UnfoldRule::balanced, UnfoldRule::eager}) {
    if (rule_name(rule) == name) return rule;
  }
  throw std::runtime_error("unknown unfolding rule: " + name);
}

SafetyCheck check_named(const std::string& name) {
  if (name == "purity") return SafetyCheck::purity;
  if (name == "cut-scope") return SafetyCheck::cut_scope;
  if (name == "freshness") return SafetyCheck::freshness;
  throw std::runtime_error("unknown safety check: " + name);
}

void read_options(const std::string& text, SpecializeRequest& request) {
  std::istringstream words(text);
  std::string value;
  for (std::string option; words >> option;) {
    if (option == "--keep-general") {
      request.keep_general = true;
    } else if (option == "--keep-loops") {
      request.unfolding.keep_loops = true;
    } else if (option == "--machine-at-once") {
      request.unfolding.steps_before_machine = 0;
    } else if (option == "--unfold" && words >> value) {
      request.unfolding.rule = rule_named(value);
    } else if (option == "--without" && words >> value) {
      request.unfolding.switched_off = check_named(value);
    } else if (option == "--domain" && words >> value) {
      request.domain = value;
    } else if (option == "--assertions" && words >> value) {
      const std::string& path = request.files.front();
      request.assertion_files.push_back(path.substr(0, path.rfind('/') + 1) + value);
    } else if (option == "--library-path" && words >> value) {
      const std::string& path = request.files.front();
      request.loading.library_paths = {path.substr(0, path.rfind('/') + 1) + value};
    } else if (!(option == "--max-steps" && words >> request.unfolding.max_steps) &&
               !(option == "--max-term-size" && words >> request.unfolding.max_term_size) &&
               !(option == "--max-code-size" && words >> request.unfolding.max_code_size)) {
      throw std::runtime_error("unknown option, or no value for it: " + option);
    }
  }
}

void read_header_line(const std::string& key, const std::string& value, CaseFile& file) {
  if (key == "entry") {
    file.request.entries.push_back(value);
  } else if (key == "query") {
    file.queries.push_back({value});
  } else if (key == "dialect") {
    file.dialects = {dialect_named(value)};
  } else if (key == "options") {
    read_options(value, file.request);
  } else if (key == "absent") {
    file.absent.push_back(value);
  } else if (key == "present") {
    file.present.push_back(value);
  } else if (key == "setup") {
    file.bench.setup = file.ideal.setup = value;
  } else if (key == "bench") {
    file.bench.goal = value;
  } else if (key == "ideal") {
    file.ideal.goal = value;
  } else {
    throw std::runtime_error("unknown header line: " + key);
  }
}

}  // namespace

CaseFile read_case_file(const std::string& path) {
  CaseFile file;
  file.request.files = {path};
  std::istringstream lines(read_whole_file(path));
  for (std::string line; std::getline(lines, line) && (line.empty() || line.starts_with('%'));) {
    const std::size_t colon = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 2);
    if (colon == std::string::npos || line.compare(colon, 2, ": ") != 0) continue;
    read_header_line(line.substr(2, colon - 2), line.substr(colon + 2), file);
  }
  file.request.dialect = file.dialects.front();
  if (!file.bench.goal.empty()) file.queries.push_back(file.bench);
  return file;
}

std::string_view dialect_name(Dialect dialect) {
  if (dialect == Dialect::swi) return "swi";
  return dialect == Dialect::gnu ? "gnu" : "iso";
}

Dialect dialect_named(std::string_view name) {
  for (const Dialect dialect : {Dialect::swi, Dialect::gnu, Dialect::iso}) {
    if (dialect_name(dialect) == name) return dialect;
  }
  throw std::runtime_error("unknown dialect: " + std::string(name));
}

std::string_view rule_name(UnfoldRule rule) {
  if (rule == UnfoldRule::determinate) return "determinate";
  return rule == UnfoldRule::balanced ? "balanced" : "eager";
}

}  // namespace burnish
