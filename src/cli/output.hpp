// Writes a command's results. Files are replaced whole and together or not at all, and never if one
// is an input. Each function throws std::runtime_error, with a message for the user, if it cannot
// write.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "program/project.hpp"

namespace burnish {

// The files that a command has read or was told to read, none of which it may overwrite.
template <class Request, class Result>
std::vector<std::string> inputs_of(const Request& request, const Result& result) {
  std::vector<std::string> inputs = result.files_read;
  inputs.insert(inputs.end(), request.files.begin(), request.files.end());
  inputs.insert(inputs.end(), request.assertion_files.begin(), request.assertion_files.end());
  return inputs;
}

struct Output {
  std::string path;  // empty or "-" for standard output
  std::string_view text;
  // Then a device or a pipe is written to in place. Otherwise whatever has the name is replaced.
  bool follows_links = true;
};

// Neither the module's name nor a link of that name can lead out of the folder.
Output output_in_folder(const std::string& folder, const ModuleText& module);

// Makes `folder` first, unless it is empty. Files get their new content in the order given.
void write_outputs(std::span<const Output> outputs, std::span<const std::string> inputs,
                   const std::string& folder = {});
void write_output(const std::string& path, std::string_view text,
                  std::span<const std::string> inputs);

// Throws if anything printed to standard output was lost.
void finish_standard_output();

}  // namespace burnish
