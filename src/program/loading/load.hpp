// One run of the loader: it walks through the files in the order that the system would.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "program/loader.hpp"
#include "program/loading/builder.hpp"
#include "program/loading/modules.hpp"
#include "program/loading/sentence_stream.hpp"

namespace burnish::loading {

enum class Purpose : std::uint8_t { program, printing };

class Load {
 public:
  Load(Store& store, Sources& sources, const LoadOptions& options, Diagnostics& diagnostics,
       Purpose purpose);

  Program run(std::span<const SourceFile* const> files);

 private:
  // load.cpp: files and sentences
  void load_unit(const SourceFile& file, bool is_last);
  void read_file(const SourceFile& file);
  void add_directive(Item item);
  void emit(Item item);
  Item directive_like(const Item& model, Term goal);
  void include(const Item& item, Term specification);
  bool merge_plain_files(const Item& item, const LoadGoal& load);
  const SourceFile* read_nested(const std::string& path, Span span);

  // directives.cpp: the effect of a directive that stays in the program
  void follow(Term goal, Span span);
  void declare_module(Term goal, Span span);
  void define(std::span<const Term> operators, Span span);
  void set_flag(Term flag, Term value, Span span);
  void change_syntax(SyntaxSettings syntax, Span span);
  void add_import(Term specification, const LoadGoal& load, Span span);
  void follow_tests(Term goal);

  Store& store_;
  Sources& sources_;
  const LoadOptions& options_;
  Diagnostics& diagnostics_;
  Purpose purpose_;
  Builder builder_;
  ModuleReader modules_;
  SharedSyntax syntax_;
  SharedSyntax syntax_before_tests_;
  Setting setting_;
  std::set<std::string> loaded_;         // by identity
  std::vector<std::string> open_files_;  // the same, outermost first
  // The `initialization` directives of a merged file wait here for its end.
  std::vector<Item>* postponed_ = nullptr;
};

}  // namespace burnish::loading
