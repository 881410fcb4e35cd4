// The writers of program/project.hpp and program/write_program.hpp, on several threads.
#pragma once

#include "program/project.hpp"
#include "term/workers.hpp"

namespace burnish {

// An item, and where its sentence stands in the text.
struct WrittenItem {
  Item item;
  std::size_t offset = 0;
  std::size_t length = 0;
};
using WrittenItems = std::vector<WrittenItem>;

// `written` gets the items of each text, unless it is null.
std::string write_program(Store& store, const Program& program, std::string_view header_comment,
                          Workers& workers, WrittenItems* written = nullptr);
std::string write_merged(Store& store, const Project& project, std::string_view header_comment,
                         Workers& workers, WrittenItems* written = nullptr);
std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment, Workers& workers,
                                      std::vector<WrittenItems>* written = nullptr);

}  // namespace burnish
