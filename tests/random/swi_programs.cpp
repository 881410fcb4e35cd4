#include "random/swi_programs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>

#include "random/dice.hpp"
#include "random/options.hpp"
#include "random/swi_phrases.hpp"

namespace burnish::fuzz {
namespace {

// `pN(List, Term, Result)` calls only those with a lower N, in any module.
constexpr int levels = 3;

struct Module {
  std::string name;
  std::set<std::string> visible;  // indicators
  std::set<std::string> exports;
  std::vector<std::string> loads;
  bool hides_a_library = false;
};

class SwiGenerator {
 public:
  explicit SwiGenerator(std::uint64_t seed) : dice_(seed) { sample_.seed = seed; }

  Sample generate() {
    for (int i = dice_.pick({0, 1, 1, 2, 2, 3}); i > 0; --i)
      modules_.push_back({fmt::format("m{}", i)});
    modules_.push_back({dice_.chance(60) ? "user" : "app"});
    // Calls of no more than a few kinds leave less to keep as it is.
    for (int count = dice_.between(1, 4); count > 0; --count)
      favourites_.push_back(dice_.pick(swi_phrases("goal")));
    for (int level = 1; level <= levels; ++level) add_level(level);
    add_helpers();
    add_entry();
    for (here_ = 0; here_ < modules_.size(); ++here_) add_opening();
    choose_options(dice_, sample_);
    return sample_;
  }

 private:
  Module& here() { return modules_[here_]; }
  bool is_root() const { return here_ + 1 == modules_.size(); }
  std::string file() { return is_root() ? "" : here().name; }

  std::string fill(std::string_view name) {
    if (name == "m") return dice_.pick(modules_).name;
    if (name == "M") return here().name;
    if (name == "l") return dice_.pick(lists_);
    if (name == "t") return dice_.pick(terms_);
    if (name == "L" || name == "T") return made_.emplace_back(fmt::format("{}{}", name, ++count_));
    return expand(dice_.pick(swi_phrases(name)));
  }

  std::string expand(std::string_view phrase) {
    std::string text;
    for (std::size_t at = 0; at < phrase.size();) {
      const std::size_t start = at++;
      const bool is_slot = phrase[start] == '$';
      if (!is_slot && std::isalpha(phrase[start]) == 0) {
        text += phrase[start];
        continue;
      }
      while (at < phrase.size() && (std::isalpha(phrase[at]) != 0 || phrase[at] == '_')) ++at;
      const std::string_view word = phrase.substr(start, at - start);
      text += is_slot ? fill(word.substr(1)) : std::string(word);
      needed_.emplace(word);
    }
    return text;
  }

  Node next_goal() {
    const std::size_t known = made_.size();
    Node next = goal(level_ > 1 && dice_.chance(35)
                         ? expand(fmt::format("$in p{}($list, $value, $T)", level_ - 1))
                         : expand(dice_.pick(favourites_)));
    // What a goal leaves unbound would make later ones loop, or depend on the order of variables.
    if (dice_.chance(45)) {
      if (dice_.chance(60))
        next = goal("catch", {next, data(expand("error($T, _)")), goal("true")});
      return if_then_else(next, goal("true"), goal("true"));
    }
    for (std::size_t i = known; i < made_.size(); ++i)
      (made_[i].starts_with('L') ? lists_ : terms_).push_back(made_[i]);
    return next;
  }

  Clause next_clause(bool is_rule) {
    lists_ = {"Xs"};
    terms_ = {"X"};
    made_.clear();
    std::vector<Node> goals;
    for (int count = dice_.between(1, 3); count > 0; --count) goals.push_back(next_goal());
    if (dice_.chance(10)) goals.push_back(goal("!"));
    const std::string result = fmt::format("[{}]", fmt::join(made_, ", "));
    goals.push_back(goal(fmt::format("R = {}({})", here().name, result)));
    const std::string guard = is_rule && dice_.chance(50) ? expand(", $in test(X)") : "";
    return {data(fmt::format("p{}(Xs, X, R){}", level_, guard)), conjunction(goals), file(),
            is_rule ? "=>" : ":-"};
  }

  void add_level(int level) {
    level_ = level;
    const std::string indicator = fmt::format("p{}/3", level);
    for (here_ = 0; here_ < modules_.size(); ++here_) {
      if (dice_.chance(40) && import(indicator)) continue;
      const bool is_rule = dice_.chance(15);
      std::vector<Clause> clauses{next_clause(is_rule)};
      if (dice_.chance(30)) clauses.push_back(next_clause(is_rule));
      sample_.predicates.push_back(clauses);
      here().visible.insert(indicator);
    }
  }

  // A helper's definitions call only helpers above it.
  void add_helpers() {
    std::vector<const Helper*> order;
    for (const Helper& helper : swi_helpers()) order.push_back(&helper);
    std::stable_partition(order.begin(), order.end(), [](auto* h) { return h->is_in_library; });
    for (; !order.empty(); order.pop_back()) {
      for (here_ = 0; here_ < modules_.size(); ++here_) {
        if (needed_.contains(std::string(order.back()->name))) add_helper(*order.back());
      }
    }
  }

  void add_helper(const Helper& helper) {
    const std::string indicator = fmt::format("{}/{}", helper.name, helper.arity);
    const bool falls_back = !is_root() && modules_.back().name == "user";
    if (dice_.chance(helper.is_in_library ? 88 : falls_back ? 12 : 1)) return;
    // Two imports of one name are an error, and so is an import of a multifile predicate's name.
    if (helper.name != "hook" && dice_.chance(40) && import(indicator)) {
      here().hides_a_library |= helper.is_in_library;
      return;
    }
    if (!helper.may_rename.empty() && here_ > 0 && dice_.chance(25)) {
      needed_.emplace(helper.may_rename);
      const std::string original = fmt::format("{}/{}", helper.may_rename, helper.arity);
      modules_.front().exports.insert(original);
      here().loads.push_back(
          fmt::format("use_module({}, [{} as {}])", modules_.front().name, original, helper.name));
      return;
    }
    std::string text = expand(dice_.pick(helper.definitions));
    for (std::size_t at = 0; (at = text.find('~')) != std::string::npos;)
      text.replace(at, 1, helper.name);
    text.pop_back();
    sample_.predicates.push_back({{data(text), goal("true"), file()}});
    here().visible.insert(indicator);
  }

  bool may_be_inherited(const std::string& indicator) {
    const auto lacks_it = [&](const Module& module) { return !module.visible.contains(indicator); };
    return here().name == "user" && std::ranges::any_of(std::span(modules_).first(here_), lacks_it);
  }

  bool import(const std::string& indicator) {
    if (here_ == 0) return false;
    Module& source = modules_[dice_.between(0, static_cast<int>(here_) - 1)];
    if (!source.visible.contains(indicator)) return false;
    source.exports.insert(indicator);
    const bool reexports = here().name != "user" && dice_.chance(15);
    // SWI-Prolog does not autoload for an assert, nor always for a module that it is passed on to,
    // nor for one that inherits from `user`.
    const bool is_lazy =
        !reexports && dice_.chance(6) && indicator != "stored/1" && !may_be_inherited(indicator);
    const char* form = reexports ? "reexport" : is_lazy ? "autoload" : "use_module";
    here().loads.push_back(fmt::format("{}({}, [{}])", form, source.name, indicator));
    if (!is_lazy) here().visible.insert(indicator);
    return true;
  }

  void add_opening() {
    std::string text;
    if (here().name != "user")
      text = fmt::format(":- module({}, [{}]).\n", here().name, fmt::join(here().exports, ", "));
    const auto load = [&](std::string_view library) {
      text += fmt::format(":- use_module(library({})).\n", library);
    };
    if (needed_.contains("$basics") || needed_.contains("digit")) load("dcg/basics");
    if (needed_.contains("$high_order")) load("dcg/high_order");
    for (const char* library : {"apply", "lists", "yall", "option"}) {
      if (dice_.chance(12) && !here().hides_a_library) load(library);
    }
    for (std::size_t i = 0; i < here_; ++i)
      text += fmt::format(":- use_module({}, []).\n", modules_[i].name);
    for (const std::string& directive : here().loads) text += fmt::format(":- {}.\n", directive);
    sample_.openings[file()] = text;
  }

  void add_entry() {
    here_ = modules_.size() - 1;
    here().exports.insert("top/3");
    sample_.module = here().name;
    sample_.predicates.push_back(
        {{data("top(Xs, X, R)"), goal(expand(fmt::format("$in p{}(Xs, X, R)", levels)))}});
    const std::string known_list = dice_.pick({"", "", "", "[1, 2]", "[]"});
    const std::string known_term = dice_.pick({"", "", "", "1", "a"});
    const auto call = [&](const char* list, const char* term) {
      return fmt::format("top({}, {}, R)", known_list.empty() ? list : known_list,
                         known_term.empty() ? term : known_term);
    };
    Entry entry{call("Xs", "X")};
    std::set<std::string> queries;
    for (int count = 0; count < 5; ++count) {
      const char* list = dice_.pick({"[]", "[1]", "[1, 2]", "[3, 1, 2]", "[2, 2]", "[a-1, b-2]",
                                     "[a(1), b = 2]", "[1, a]", "[1|c]"});
      queries.insert(call(list, dice_.pick({"0", "1", "1", "2", "2", "a", "s(1)", "_X"})));
    }
    for (const std::string& query : queries) entry.queries.push_back(goal(query));
    sample_.entries.push_back(entry);
  }

  Dice dice_;
  Sample sample_;
  std::vector<Module> modules_;  // each may import those before it; the last is the root
  std::size_t here_ = 0;
  std::vector<std::string_view> favourites_;
  std::set<std::string> needed_;  // every word of the phrases so far
  int level_ = 0;
  int count_ = 0;
  std::vector<std::string> lists_{"[]"};
  std::vector<std::string> terms_{"0"};
  std::vector<std::string> made_;
};

}  // namespace

Sample generate_swi_sample(std::uint64_t seed) { return SwiGenerator(seed).generate(); }

}  // namespace burnish::fuzz
