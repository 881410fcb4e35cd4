// A loaded program, in two views: its text as a sequence of items, which can be written back, and
// its predicates, which can be unfolded.
#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "program/predicate_key.hpp"
#include "syntax/sentence.hpp"
#include "syntax/settings.hpp"

namespace burnish {

// A sentence of the program as it was read, with included files in place and the branches that
// conditional compilation is known to skip left out.
struct Item {
  enum class Kind : std::uint8_t { clause, directive, assertion };
  Kind kind = Kind::clause;
  Sentence sentence;
  PredicateKey predicate;  // of a clause
  // What was in force where the sentence was read. Neighbours share it until a directive changes
  // it.
  std::shared_ptr<const SyntaxSettings> syntax;
  std::string comment;  // written above the sentence; plain lines, without `%`
  // In a residual program: its module's index, and that of the procedure that it is a clause of.
  std::uint32_t module = 0;
  std::optional<std::uint32_t> procedure;
};

// `head :- body`, with grammar rules translated. Variables are numbered from 0.
struct Clause {
  Term head;
  // `true` for a fact. Of a `=>` rule that is not translated, its guard and body as a conjunction.
  Term body;
  VariableId variable_count = 0;
  std::size_t item = 0;  // the index of its sentence, which has its place and its variables' names
  // No sentence spells it: it throws where no `=>` rule applies, or stands for what an expansion
  // may make. Its item is the sentence that gives rise to it.
  bool is_made = false;
};

struct Predicate {
  PredicateKey key;
  std::vector<Clause> clauses;
  bool is_dynamic = false;    // or thread_local
  bool is_multifile = false;  // or defined for another module, as in `user:portray(X) :- ...`
  bool is_tabled = false;
  bool is_public = false;  // declared so that clause/2 may read it
  bool has_rules = false;  // `=>` rules. If it is plain, `clauses` are their translation.
  Term meta_declaration;   // its `meta_predicate` head, if it has one
  // Why else a call may do other than these clauses say in plain Prolog, or empty. It completes the
  // sentence "p/1 is kept as it is because ...".
  std::string irregularity;

  // Whether a call means exactly: try these clauses in order.
  bool is_plain() const {
    return !is_dynamic && !is_multifile && !is_tabled && irregularity.empty();
  }
};

// A file that the program loads, and that stays a file of its own.
struct Import {
  Term specification;  // such as library(lists)
  bool is_library = false;
  bool was_found = false;
  std::vector<PredicateKey> predicates;  // those that it is known to make visible
  Span span;
  std::string path;  // where it was found
  // For each of `predicates`, its name in the module that is loaded. `as` makes the two differ.
  std::vector<Atom> original_names;
  std::optional<std::size_t> own_module;  // its index in the Project, unless it is a library
  bool is_reexport = false;
  bool is_lazy = false;  // it loads when one of its predicates is first called
};

class Scopes;

class Program {
 public:
  std::vector<Item> items;
  std::vector<Import> imports;
  Atom module;                                         // none without a module declaration
  std::vector<PredicateKey> exports;                   // those that it reexports too
  std::string script_line;                             // a leading `#!...`, without the newline
  std::shared_ptr<const SyntaxSettings> final_syntax;  // in force after the last item
  // Why sentences may load as something other than they say (an expansion hook, CHR), or empty. It
  // completes the sentence "the program is kept as it is because ...".
  std::string irregularity;
  Span irregularity_span;
  std::shared_ptr<const Scopes> scopes;  // of a linked program

  // Those with clauses or a declaration, in order of first mention.
  const std::deque<Predicate>& predicates() const { return predicates_; }
  const Predicate* find(PredicateKey key) const {
    const auto found = index_.find(key);
    return found == index_.end() ? nullptr : &predicates_[found->second];
  }
  Predicate& find_or_add(PredicateKey key) {
    const auto [place, added] = index_.try_emplace(key, predicates_.size());
    if (added) predicates_.push_back({key});
    return predicates_[place->second];
  }

 private:
  std::deque<Predicate> predicates_;
  std::unordered_map<PredicateKey, std::size_t> index_;
};

}  // namespace burnish
