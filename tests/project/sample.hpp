// A project in a scratch folder, and what SWI-Prolog makes of it before and after it is written.
#pragma once

#include <catch2/catch.hpp>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "program/project.hpp"

namespace burnish {

struct Sample {
  using Files = std::initializer_list<std::pair<std::string, std::string>>;

  // The first `root_count` files are given to the loader.
  explicit Sample(Files files, std::size_t root_count = 1) {
    for (const auto& [name, text] : files) {
      const std::string path = folder.write("source/" + name, text);
      if (roots.size() < root_count) roots.push_back(path);
    }
  }

  Sample& load() {
    project = load_project(store, sources, roots, options, diagnostics);
    return *this;
  }

  Program& module(std::string_view name) {
    const auto found = std::ranges::find(project.modules, store.atom(name), &Program::module);
    REQUIRE(found != project.modules.end());
    return *found;
  }

  std::string codes() const {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics.all()) text += diagnostic.code + ' ';
    return text;
  }

  // Takes a predicate out of a module, as specialization does with one that nothing reaches.
  void remove(std::string_view name, std::string_view predicate) {
    const auto is_it = [&](PredicateKey key) { return key.name == store.atom(predicate); };
    std::erase_if(module(name).exports, is_it);
    std::erase_if(module(name).items, [&](const Item& item) { return is_it(item.predicate); });
  }

  static ProcessResult run(const std::vector<std::string>& files, const std::string& goal,
                           const std::vector<SearchPath>& paths = {}) {
    Command command{.arguments = {"swipl", "-f", "none", "--no-packs"}, .directory = "/"};
    for (const auto& [alias, path] : paths) {
      command.arguments.insert(command.arguments.end(), {"-p", alias + '=' + path});
    }
    command.arguments.insert(command.arguments.end(), {"-g", goal, "-t", "halt"});
    command.arguments.insert(command.arguments.end(), files.begin(), files.end());
    return run_process(command);
  }

  // The original prints `expected`, and so do both written forms, without a warning and with the
  // original gone.
  void check(const std::string& goal, const std::string& expected) {
    if (project.modules.empty()) load();
    REQUIRE_FALSE(diagnostics.has_errors());
    const ProcessResult original = run(roots, goal, options.search_paths);
    INFO(original.err);
    CHECK(original.out == expected);
    std::filesystem::remove_all(folder.path() + "/source");
    merged = write_merged(store, project, "A header.");

    texts = write_modules(store, project, "A header.");
    for (const ModuleText& text : texts) folder.write("apart/" + text.file_name, text.text);
    for (const std::string& file : {folder.write("merged/all.pl", merged),
                                    folder.path() + "/apart/" + texts.front().file_name}) {
      INFO(file);
      const ProcessResult result = run({file}, goal);
      CHECK(result.out == expected);
      if (original.err.empty() || file.ends_with("all.pl")) CHECK(result.err == std::string());
      CHECK(result.succeeded());
    }
  }

  bool embeds(const std::string& name) const { return holds("text(" + name + ","); }
  bool holds(const std::string& text) const { return merged.find(text) != std::string::npos; }

  ScratchFolder folder;
  std::vector<std::string> roots;
  Store store;
  Sources sources;
  Diagnostics diagnostics;
  LoadOptions options;
  Project project;
  std::string merged;
  std::vector<ModuleText> texts;
};

}  // namespace burnish
