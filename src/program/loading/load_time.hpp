// Works out what the goals do with which a program tells where its files are, as in
//
//     :- prolog_load_context(directory, Dir), asserta(user:file_search_path(app, Dir)).
//
// It knows control constructs, builtins on file names, and the static clauses read so far. Nothing
// is run, and it gives up at any other goal.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "program/loading/search_paths.hpp"
#include "term/unify.hpp"

namespace burnish::loading {

class LoadTime {
 public:
  // `file` holds the sentence, and is part of `source` if it is included.
  LoadTime(Store& store, const Program& program, SearchPaths& paths, const SourceFile& source,
           const SourceFile& file)
      : store_(store), program_(program), paths_(paths), source_(source), file_(file) {}

  // Follows the changes to the search paths. If the goal is known to succeed and to do nothing but
  // load files, gives those loading goals.
  std::optional<std::vector<Term>> follow_directive(Term goal);
  // Whether that goal only changed search paths, but may fail where its folders are missing.
  bool needs_its_folders() const { return needs_its_folders_; }
  // Adds the search paths that a clause defines, if any.
  void follow_clause(Term clause);

 private:
  enum class Outcome : std::uint8_t { failed, done, unknown };
  using Next = std::function<Outcome(const Substitution&)>;

  // load_time.cpp: control
  Outcome solve(Term goal, const Substitution& bindings, const Next& next);
  Outcome choose(Term condition, Term then, Term otherwise, const Substitution& bindings,
                 const Next& next);
  Outcome call(Term goal, const Substitution& bindings, const Next& next);
  static Outcome unify_each(Term term, const std::vector<Term>& values,
                            const Substitution& bindings, const Next& next);
  bool change_paths(Term goal);
  std::optional<std::string> alias_of(Term head) const;

  // load_time_builtins.cpp. The values that a goal gives its last argument, if they are known.
  using Values = std::optional<std::vector<Term>>;
  Values results_of(Term goal);
  Values load_context(Term key);
  Values source_of(Term head);
  Values absolute_name(Term specification, Term options);
  Values joined(const std::vector<Term>& parts, Term separator);
  Values one(const std::string& text);
  static std::optional<bool> decide(Term goal);

  Store& store_;
  const Program& program_;
  SearchPaths& paths_;
  const SourceFile& source_;
  const SourceFile& file_;
  std::vector<Term> loads_;
  bool has_changed_paths_ = false;
  bool has_looked_at_disk_ = false;
  bool needs_its_folders_ = false;
  VariableId variable_count_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace burnish::loading
