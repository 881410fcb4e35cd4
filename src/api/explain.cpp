#include "api/explain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>
#include <tuple>

#include "program/linked_names.hpp"
#include "syntax/writer.hpp"
#include "term/abbreviation.hpp"
#include "term/traverse.hpp"
#include "term/unify.hpp"

namespace burnish {
namespace {

using Kind = Remark::Kind;

constexpr std::size_t max_nodes_shown = 24;
constexpr std::size_t max_losses_named = 3;

struct Remedy {
  std::string_view reason;  // a part of it
  std::string_view advice;
};

constexpr std::array remedies{
    Remedy{"it is dynamic", "remove the `dynamic` declaration if the clauses never change"},
    Remedy{"it is tabled", "move work on static data out of the tabled predicate"},
    Remedy{"multifile", "remove the `multifile` declaration if no other file adds clauses"},
    Remedy{"lambda",
           "declare the shared variables free, as in {X}/[Y]>>Goal, or pass them as "
           "arguments"},
    Remedy{"changed in place",
           "keep static data out of the terms and predicates that reach "
           "setarg/3, freeze/2 and the like"},
    Remedy{"dicts", "move the use of dicts into a small predicate of its own"},
    Remedy{"guard of a `=>` rule", "write the pattern in the head, or test with ==/2"},
    Remedy{"mixes `=>`", "write all its clauses with the same neck"},
    Remedy{"`:- if`",
           "use a condition that is decided without running the program, such as the "
           "flag `dialect`"},
    Remedy{"declared det", "remove the `det` declaration"},
    Remedy{"module_transparent", "use a `meta_predicate` declaration instead"},
    Remedy{"discontiguous", "declare it `discontiguous`, or put its clauses together"},
    Remedy{"any predicate", "spell out the heads of the new clauses in the hook's own head"},
    Remedy{"_expansion may", "define the hook below this clause, or narrow its first argument"},
    Remedy{"rewrite a directive", "define the hook below it, or narrow its first argument"},
    Remedy{"rewrites sentences", "move what needs that library into a module of its own"},
    Remedy{"continuations", "move the code that uses reset/3 into a module of its own"},
    Remedy{"not found", "name its folder with --library-path or --path"},
};

class Explainer {
 public:
  Explainer(Store& store, const SyntaxSettings& syntax, const Remark& remark)
      : store_(store), syntax_(syntax), remark_(remark) {}

  Explanation run() {
    if (remark_.predicate.name) {
      result_.predicate =
          fmt::format("{}/{}", text_of(remark_.predicate.name), remark_.predicate.arity);
    }
    describe();
    return std::move(result_);
  }

 private:
  void describe() {
    switch (remark_.kind) {
      case Kind::kept_program:
        return say("kept-program", "the program is kept as it is because " + remark_.reason,
                   remedy());
      case Kind::kept_module:
        return say("kept-module",
                   fmt::format("module {} is kept as it is because {}", text_of(remark_.goal),
                               remark_.reason),
                   remedy());
      case Kind::kept_predicate:
        return kept_predicate();
      case Kind::unknown_goal:
        return unknown_goal();
      case Kind::unknown_predicate:
        return unknown_predicate();
      case Kind::library_call:
        return say("library-call",
                   fmt::format("{} stays a call of the library, which calls its closure at run "
                               "time",
                               shown(remark_.goal)),
                   "name the library's source with --library-path, or define the predicate in the "
                   "program");
      case Kind::lambda_copy:
        return say("lambda-copy",
                   "a lambda's variables are copied at each call, since they are not known to be "
                   "ground",
                   "declare them free, as in {X}/[Y]>>Goal, or give the --entry a precondition "
                   "such as ground(X)");
      case Kind::loop:
        return loop();
      case Kind::unpaid:
        return unpaid();
      case Kind::step_budget:
        return budget("steps", "raise --max-steps");
      case Kind::size_budget:
        return budget("size", "raise --max-code-size or --max-term-size");
    }
  }

  void kept_predicate() {
    const std::string opening = result_.predicate + " is kept as it is because ";
    if (!remark_.reason.empty()) return say("kept-predicate", opening + remark_.reason, remedy());
    say("kept-predicate", opening + "a directive, a hook or other kept code reaches it by name",
        "name it in an --entry, and call it from `initialization/1` rather than amid the load");
  }

  void unknown_goal() {
    const bool is_bare = !remark_.goal.is_callable();
    say("unknown-goal",
        fmt::format("{} is known only at run time, so all predicates are kept",
                    is_bare ? "a goal" : "what " + shown(remark_.goal) + " reaches"),
        "give the goal or closure in an --entry, or pass it in an argument that is known there");
  }

  void unknown_predicate() {
    // An assertion names no module.
    const Atom name = source_name(store_, remark_.predicate.name).name;
    say("unknown-predicate",
        result_.predicate +
            " has no clauses and no assertion, so it may call any predicate, and all are kept",
        fmt::format(
            "load its source (see --library-path), declare it `meta_predicate` if it calls goals, "
            "or add `:- trust comp {}/{} + sideff_free.` if it has no effects",
            text_of(name), remark_.predicate.arity));
  }

  void loop() {
    const std::string earlier = shown(remark_.earlier);
    const std::string later = shown(remark_.goal);
    say("loop",
        fmt::format("{} leads to {}, which may go on for ever, so both become {}{}", earlier, later,
                    shown(remark_.general), losses()),
        "if the loop is bounded, give what ends it in the --entry; otherwise keep static data in "
        "arguments that do not grow or count");
  }

  void unpaid() {
    const std::string goal = shown(remark_.goal);
    if (!remark_.general) {
      return say("unpaid",
                 goal + " stays a call, because its code is too large for the steps it would save",
                 "use --unfold eager");
    }
    say("unpaid",
        fmt::format("{} becomes {}, because a version of its own would save too few steps{}", goal,
                    shown(remark_.general), losses()),
        "raise --max-code-size, or use --unfold eager");
  }

  void budget(std::string_view name, std::string advice) {
    const std::string goal = shown(remark_.goal);
    say("budget",
        fmt::format("the budget of {} is spent, so {} {}", name, goal,
                    remark_.general ? "becomes " + shown(remark_.general) : "is unfolded less"),
        std::move(advice));
  }

  // The known parts of the goals that the general one has a variable for.
  std::string losses() {
    std::vector<Term> lost;
    for (const Term goal : {remark_.earlier, remark_.goal}) {
      std::vector<Term> values;
      if (!goal || !match(remark_.general, goal, values)) continue;
      for (const Term value : values) {
        if (value && !value.is_variable() && std::ranges::count(lost, value) == 0)
          lost.push_back(value);
      }
    }
    std::string text;
    for (std::size_t i = 0; i < lost.size() && i < max_losses_named; ++i)
      text += (i == 0 ? "; no longer known: " : ", ") + text_of(lost[i]);
    return lost.size() > max_losses_named ? text + ", ..." : text;
  }

  std::string remedy() const {
    for (const auto& [reason, advice] : remedies) {
      if (remark_.reason.find(reason) != std::string::npos) return std::string(advice);
    }
    return {};
  }

  std::string text_of(Term term) {
    return term_text(
        store_,
        canonical(store_, spelled_out(store_, abbreviated(store_, term, max_nodes_shown))).term,
        syntax_);
  }
  std::string shown(Term goal) { return result_.goals.emplace_back(text_of(goal)); }

  void say(std::string code, std::string message, std::string advice) {
    Diagnostics placed;
    placed.note(std::move(code), remark_.span, std::move(message));
    result_.note = placed.all().front();
    result_.advice = std::move(advice);
  }

  Store& store_;
  const SyntaxSettings& syntax_;
  const Remark& remark_;
  Explanation result_;
};

}  // namespace

std::vector<Explanation> explain_remarks(Store& store, const SyntaxSettings& syntax,
                                         std::span<const Remark> remarks) {
  std::vector<Explanation> all;
  std::set<std::tuple<Kind, std::string, std::size_t, std::size_t, std::string>> seen;
  for (const Remark& remark : remarks) {
    Explanation next = Explainer(store, syntax, remark).run();
    const Diagnostic& note = next.note;
    // A goal is one thing in all its copies. So is a predicate in all its versions.
    const bool is_about_a_goal = remark.kind == Kind::unknown_goal && remark.goal.is_callable();
    std::string subject = is_about_a_goal ? std::string(remark.goal.name().text()) : "";
    if (remark.kind != Kind::unknown_goal && remark.kind != Kind::lambda_copy)
      subject = next.predicate;
    if (seen.emplace(remark.kind, note.file, note.line, note.column, subject).second)
      all.push_back(std::move(next));
  }
  std::ranges::stable_sort(all, {}, [](const Explanation& explanation) {
    const Diagnostic& note = explanation.note;
    return std::tuple(note.file.empty(), std::string_view(note.file), note.line, note.column);
  });
  return all;
}

std::string format_explanation(const Explanation& explanation) {
  const std::string note = format_diagnostic(explanation.note);
  return explanation.advice.empty() ? note : note + "to change that: " + explanation.advice + '\n';
}

}  // namespace burnish
