#include "cli/depfile.hpp"

#include <algorithm>
#include <filesystem>
#include <set>
#include <stdexcept>

namespace burnish {
namespace {

// Make and ninja share no way to escape these.
bool fits_in_rule(const std::string& name) {
  const auto is_barred = [](unsigned char byte) {
    return byte < ' ' || byte == ';' || byte == '|';
  };
  return std::ranges::none_of(name, is_barred) && !name.ends_with('\\') && !name.ends_with(':');
}

std::string rule_word(const std::string& name) {
  if (!fits_in_rule(name)) throw std::runtime_error("a depfile cannot name the file " + name);
  std::string word;
  std::size_t backslashes = 0;
  for (const char byte : name) {
    if (byte == ' ' || byte == '#' || byte == ':') word.append(backslashes + 1, '\\');
    if (byte == '$') word += '$';
    word += byte;
    backslashes = byte == '\\' ? backslashes + 1 : 0;
  }
  return word;
}

}  // namespace

std::vector<std::string> chosen_library_files(const LoadOptions& options) {
  std::vector<std::string> files;
  if (options.library_paths == installed_library_paths()) return files;
  for (const std::string& folder : options.library_paths) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(
             folder, std::filesystem::directory_options::skip_permission_denied)) {
      const std::filesystem::path extension = entry.path().extension();
      if (extension == ".pl" || extension == ".prolog" || extension == ".pro")
        files.push_back(entry.path().string());
    }
  }
  std::ranges::sort(files);
  return files;
}

std::string dependency_rule(std::span<const std::string> outputs,
                            std::span<const std::string> inputs) {
  std::set<std::filesystem::path> named;
  const auto is_new = [&named](const std::string& name) {
    return named.insert(std::filesystem::absolute(name).lexically_normal()).second;
  };
  std::string rule;
  for (const std::string& output : outputs) {
    if (is_new(output)) rule += (rule.empty() ? "" : " ") + rule_word(output);
  }
  rule += ':';
  std::string empty_rules;
  for (const std::string& input : inputs) {
    std::error_code missing;
    if (!std::filesystem::is_regular_file(input, missing) || !is_new(input)) continue;
    const std::string word = rule_word(input);
    rule += " \\\n  " + word;
    empty_rules += '\n' + word + ":\n";
  }
  return rule + '\n' + empty_rules;
}

}  // namespace burnish
