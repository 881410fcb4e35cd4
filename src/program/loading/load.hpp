// The loading of one module. It walks through the files in the order that the system would.
#pragma once

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "program/loading/builder.hpp"
#include "program/loading/sentence_stream.hpp"
#include "program/loading/session.hpp"

namespace burnish::loading {

class Load {
 public:
  // Adds a module to the session.
  explicit Load(Session& session);

  Program run(std::span<const SourceFile* const> files);

 private:
  // The module in which text is being read.
  struct Scope {
    Atom module;                   // none for `user`
    std::vector<Term> operators;   // its own, which hide those of `user`
    std::size_t global_count = 0;  // how many of the session's operators its syntax has
  };
  struct SavedScope {
    Scope scope;
    SharedSyntax syntax;
  };

  // load.cpp: files and sentences
  void load_unit(const SourceFile& file, bool is_last);
  void read_file(const SourceFile& file);
  void add_clause(Item item);
  void add_directive(Item item);
  bool follow_load_time(Item& item);
  void emit(Item item);
  Item directive_like(const Item& model, Term goal);
  void include(const Item& item, Term specification);
  bool merge_plain_files(const Item& item, const LoadGoal& load);
  const SourceFile* read_once(const std::string& path, Span span);
  const SourceFile* read_nested(const std::string& path, Span span);
  bool is_printing() const { return session_.purpose == Purpose::printing; }

  // from_host.cpp
  bool is_replaced(const Item& item);
  void add_replacement(const GivenClauses& given);
  bool follow_own_library(Item& item);

  // directives.cpp: the effect of a directive that stays in the program
  void follow(Term goal, Span span);
  void declare_module(Term goal, Span span);
  void declare_exports(Term indicators);
  void define(std::span<const Term> operators, Span span);
  void adopt_global_operators(Span span);
  void set_flag(Term flag, Term value, Span span);
  void change_syntax(SyntaxSettings syntax, Span span);
  void follow_tests(Term goal, Span span);
  void switch_module(Atom name, Span span);

  // imports.cpp: libraries and other modules
  Lookup find(Term specification, Span span) const;
  bool is_module_file(const Lookup& lookup, Span span);
  bool is_here(Term module) const;
  Term name_libraries(Term goal, Span span);
  void add_possible_imports(Term goal, Span span);
  void add_import(LoadGoal::File file, const LoadGoal& load, Span span);
  void import_operators(const Interface& selected, Term into, const LoadGoal& load, Span span);
  void import_predicates(const Interface& selected, Term into, const LoadGoal& load,
                         Import& import);
  void add_export(PredicateKey key, bool is_certain);
  std::optional<std::size_t> load_module(const std::string& path, const LoadGoal& load, Span span);
  void register_module(Atom name, Span span);
  Interface& interface() { return session_.modules[index_].interface; }

  Session& session_;
  Store& store_;
  Diagnostics& diagnostics_;
  std::size_t index_;  // in the session
  Builder builder_;
  SharedSyntax syntax_;
  Scope scope_;
  SavedScope before_tests_;
  std::unordered_map<Atom, SavedScope> other_scopes_;  // that '$set_source_module' has left
  Setting setting_;
  KeySet exported_;
  std::set<const GivenClauses*> replacements_added_;
  bool uses_own_library_ = false;
  const SourceFile* unit_ = nullptr;     // the file that is loading, not one that it includes
  std::set<std::string> loaded_;         // by identity
  std::vector<std::string> open_files_;  // the same, outermost first
  // The `initialization` directives of a merged file wait here for its end.
  std::vector<Item>* postponed_ = nullptr;
};

}  // namespace burnish::loading
