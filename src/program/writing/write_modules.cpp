// A project as one file for each module, all in one folder.
#include <algorithm>
#include <set>

#include "program/goal.hpp"
#include "program/loading/files.hpp"
#include "program/write_program.hpp"
#include "program/writing/links.hpp"
#include "program/writing/side_by_side.hpp"

namespace burnish {
namespace {

using writing::Links;
using writing::LoadGoal;

constexpr std::size_t max_stem_length = 100;

bool is_safe_in_stem(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '-';
}

// Some file systems do not tell capitals from small letters.
std::string folded(std::string name) {
  for (char& c : name) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return name;
}

// A file must not hide a library that the project loads, should its folder be searched for those.
std::set<std::string> reserved_stems(const Project& project) {
  std::set<std::string> stems{"user", "index"};
  for (const Program& program : project.modules) {
    for (const Import& import : program.imports) {
      const Term name = import.specification;
      if (import.own_module) continue;
      stems.insert(folded(loading::path_text(name.arity() == 1 ? name.arg(0) : name)));
    }
  }
  return stems;
}

// The root keeps its name as far as a file can have it, since its users load it by that.
std::vector<std::string> file_stems(const Project& project) {
  std::string root = writing::root_name(project);
  std::ranges::replace_if(
      root, [](unsigned char c) { return c == '/' || c < ' '; }, '_');
  std::vector<std::string> stems{root};
  std::set<std::string> taken = reserved_stems(project);
  taken.insert(folded(root));
  for (std::size_t i = 1; i < project.modules.size(); ++i) {
    std::string base(project.modules[i].module.text().substr(0, max_stem_length));
    std::ranges::replace_if(
        base, [](char c) { return !is_safe_in_stem(c); }, '_');
    if (base.empty() || base.front() == '-') base.insert(0, "_");
    std::string stem = base;
    for (int n = 2; !taken.insert(folded(stem)).second; ++n) stem = base + '_' + std::to_string(n);
    stems.push_back(stem);
  }
  return stems;
}

Term relinked(Store& store, const Links& links, const std::vector<std::string>& stems,
              std::size_t module, const Item& item) {
  return loading::replace_load_goals(store, writing::goal_of(item), [&](const LoadGoal& load) {
    std::vector<Term> goals;
    for (LoadGoal::File file : load.files) {
      const Import* import = links.find(module, item, file.specification);
      Term selection;
      if (import != nullptr && import->own_module) {
        file.specification = store.atom(stems[*import->own_module]);
        selection = links.trimmed_selection(*import->own_module, load.selection);
      }
      goals.push_back(load_goal_for(store, load, file, selection));
    }
    return goals.empty() ? Term() : conjunction_of(store, goals);
  });
}

}  // namespace

std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment) {
  Workers alone;
  return write_modules(store, project, header_comment, alone);
}

std::vector<ModuleText> write_modules(Store& store, const Project& project,
                                      std::string_view header_comment, Workers& workers,
                                      std::vector<WrittenItems>* written) {
  if (project.modules.empty()) return {};
  const std::vector<std::string> stems = file_stems(project);
  if (written != nullptr) written->resize(stems.size());
  const auto items_of = [&](std::size_t i) {
    return written == nullptr ? nullptr : &(*written)[i];
  };
  if (project.modules.size() == 1) {
    return {{stems.front() + ".pl",
             write_program(store, project.modules.front(), header_comment, workers, items_of(0))}};
  }
  const Links links(store, project);
  std::vector<ModuleText> texts(project.modules.size());
  workers.for_each(texts.size(), [&](std::size_t i) {
    Program program;
    program.script_line = project.modules[i].script_line;
    program.final_syntax = project.modules[i].final_syntax;
    program.items = links.items_of(i);
    for (Item& item : program.items) {
      if (!links.loads_own_module(i, item)) continue;
      item.sentence.term = store.compound(atoms::neck, {relinked(store, links, stems, i, item)});
    }
    Workers alone;
    texts[i] = {stems[i] + ".pl",
                write_program(store, program, header_comment, alone, items_of(i))};
  });
  return texts;
}

}  // namespace burnish
