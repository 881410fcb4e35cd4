// Writes a command's result. A file is replaced whole or not at all, and never if it is an input.
// Each function throws std::runtime_error, with a message for the user, if it cannot write.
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

// Throws if an output is an input, or another output.
void refuse_clashes(std::span<const std::string> outputs, std::span<const std::string> inputs);

void make_folder(const std::string& folder);

// An empty path or "-" is standard output. Links are followed, and a device or a pipe is written to
// in place.
void write_output(const std::string& path, std::string_view text,
                  std::span<const std::string> inputs);

// Writes FOLDER/NAME.pl, and makes the folder if need be. Neither the name nor a link of that name
// can lead out of the folder.
void write_into_folder(const std::string& folder, std::string name, std::string_view text,
                       std::span<const std::string> inputs);

// The same for each module. If one would replace an input, none is written.
void write_into_folder(const std::string& folder, std::span<const ModuleText> modules,
                       std::span<const std::string> inputs);

// Throws if anything printed to standard output was lost.
void finish_standard_output();

}  // namespace burnish
