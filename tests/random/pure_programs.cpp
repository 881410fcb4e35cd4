#include "random/pure_programs.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "random/pure_library.hpp"
#include "random/rehearsal.hpp"

namespace burnish::fuzz {
namespace {

constexpr std::size_t queries_per_entry = 8;
constexpr int attempts_per_entry = 24;

bool is_output(char sort) { return std::isupper(sort) != 0; }
char plain(char sort) { return static_cast<char>(std::tolower(sort)); }

std::vector<Node> goals_of(Node body) {
  std::vector<Node> goals;
  for (; body.is(",", 2); body = Node(body.args[1])) goals.push_back(body.args[0]);
  if (!body.is("true", 0)) goals.push_back(body);
  return goals;
}

class PureGenerator {
 public:
  PureGenerator(Dice& dice, Sample& sample)
      : dice_(dice), sample_(sample), spoil_percent_(dice.pick({0, 0, 20, 45})) {}

  void run() {
    // The few programs that use up the default budget would take most of a run's time.
    const auto limits_steps = [](const std::string& option) {
      return option.starts_with("--max-steps");
    };
    if (std::ranges::none_of(sample_.options, limits_steps))
      sample_.options.emplace_back("--max-steps 200000");
    if (dice_.chance(25)) inner_.push_back(add_chain("inner"));
    add_entry(add_chain("top"));
  }

 private:
  struct Slot {
    Node node;
    char sort = 'e';
    bool is_read = false;
  };
  enum class Leaves : std::uint8_t { ground, of_query, of_clause };

  Node new_variable() { return variable("V" + std::to_string(++variables_)); }

  Node hole(char sort, Leaves leaves) {
    if (leaves == Leaves::of_clause) return dice_.chance(35) ? known(sort) : new_variable();
    return dice_.chance(30) ? variable(std::string("U") + sort) : new_variable();
  }

  Node term(char sort, int depth, Leaves leaves) {
    if (leaves != Leaves::ground && dice_.chance(sort == 'e' ? 55 : 15)) return hole(sort, leaves);
    return shape(sort, depth, leaves);
  }

  Node shape(char sort, int depth, Leaves leaves) {
    const bool ends = depth == 0 || dice_.chance(sort == 't' ? 35 : 18);
    const auto part = [&](char of) { return term(of, std::max(depth - 1, 0), leaves); };
    if (sort == 'l') return ends ? data("[]") : data(".", {part('e'), part('l')});
    if (sort == 'n') return ends ? data("z") : data("s", {part('n')});
    if (sort == 't') return ends ? data("l", {part('e')}) : data("n", {part('t'), part('t')});
    if (!ends && dice_.chance(12)) return data("f", {part('e')});
    return data(dice_.pick({"a", "a", "a", "b", "b", "1", "1", "0"}));
  }

  // Spoiling and defining.

  Node impure_goal(const std::vector<Node>& subjects) {
    const Node left = dice_.pick(subjects);
    const Node right = dice_.pick(subjects);
    Node made = dice_.pick(impure_);
    for (int depth = dice_.pick({0, 0, 1, 2}); depth > 0 && made.name != "!"; --depth) {
      const Node head = goal("deep" + std::to_string(++helpers_), {variable("X"), variable("Y")});
      std::vector<Clause>& clauses = sample_.predicates.emplace_back();
      clauses.push_back({head, made});
      if (dice_.chance(50)) clauses.push_back({goal(head.name, {variable("X"), data("b")})});
      made = head;
    }
    return substitute(made, {{"X", left}, {"Y", right}});
  }

  static std::vector<Node> variables_of(const Clause& clause) {
    std::map<std::string, int> counts;
    count_variables(clause.head, counts);
    count_variables(clause.body, counts);
    std::vector<Node> all;
    all.reserve(counts.size());
    for (const auto& [name, count] : counts) all.push_back(variable(name));
    return all;
  }

  void spoil(Clause& clause) {
    const std::vector<Node> subjects = variables_of(clause);
    const Node added = subjects.empty() ? goal("!") : impure_goal(subjects);
    std::vector<Node> goals = goals_of(clause.body);
    goals.insert(goals.begin() + dice_.between(0, static_cast<int>(goals.size())), added);
    clause.body = conjunction(goals);
  }

  void define(const Relation& relation) {
    if (!defined_.insert(relation.name).second) return;
    std::vector<Clause> clauses = relation.clauses;
    if (dice_.chance(15)) std::ranges::reverse(clauses);
    if (dice_.chance(6)) clauses.push_back(dice_.pick(clauses));
    if (dice_.chance(spoil_percent_)) {
      spoil(clauses[dice_.between(0, static_cast<int>(clauses.size()) - 1)]);
    }
    sample_.predicates.push_back(clauses);
    for (const Clause& clause : clauses) {
      for (const Node& called : goals_of(clause.body)) define_named(called.name);
    }
  }

  void define_named(const std::string& name) {
    for (const auto* group : {&recursive_, &choices_, &determinate_}) {
      const auto found = std::ranges::find(*group, name, &Relation::name);
      if (found != group->end()) define(*found);
    }
  }

  // Chains.

  Node parameter(char sort) {
    parameters_.push_back({new_variable(), sort, true});
    scope_.push_back(parameters_.back());
    return scope_.back().node;
  }

  Node known(char sort) {
    std::vector<Node> fitting;
    for (const Slot& slot : scope_) {
      if (slot.sort == sort) fitting.push_back(slot.node);
    }
    return fitting.empty() ? parameter(sort) : dice_.pick(fitting);
  }

  Node input(char sort) {
    for (Slot& slot : scope_) {
      if (slot.is_read || slot.sort != sort || dice_.chance(12)) continue;
      slot.is_read = true;
      return slot.node;
    }
    if (dice_.chance(20)) return shape(sort, 1, Leaves::of_clause);
    return dice_.chance(parameters_.size() < 3 ? 25 : 90) ? known(sort) : parameter(sort);
  }

  Node call(const Relation& relation) {
    define(relation);
    Node made = goal(relation.name);
    std::vector<Slot> results;
    for (const char sort : relation.sorts) {
      if (!is_output(sort)) {
        made.args.push_back(input(sort));
      } else if (dice_.chance(10)) {
        made.args.push_back(dice_.chance(50) ? known(plain(sort))
                                             : shape(plain(sort), 1, Leaves::of_clause));
      } else {
        results.push_back({new_variable(), plain(sort)});
        made.args.push_back(results.back().node);
      }
    }
    scope_.insert(scope_.end(), results.begin(), results.end());
    return made;
  }

  // Mostly one that takes what the goal before it made.
  Node consumer(const std::vector<Relation>& group) {
    Relation chosen = dice_.pick(group);
    for (int tries = 4; tries > 0 && !scope_.empty(); --tries) {
      if (chosen.sorts.find(scope_.back().sort) != std::string::npos) break;
      chosen = dice_.pick(group);
    }
    return call(chosen);
  }

  Node binder() {
    if (scope_.empty() || dice_.chance(45)) return consumer(determinate_);
    if (dice_.chance(6)) return goal("fail");
    const Slot slot = dice_.pick(scope_);
    const Node value = dice_.chance(20) ? known(slot.sort) : shape(slot.sort, 2, Leaves::of_clause);
    return goal("=", {slot.node, value});
  }

  std::vector<Node> chain() {
    const bool fuses = dice_.chance(60);
    std::vector<Node> goals;
    if (!inner_.empty()) goals.push_back(call(inner_.front()));
    for (int count = dice_.pick({1, 1, 2}) + (fuses && goals.empty() ? 1 : 0); count > 0; --count) {
      goals.push_back(consumer(dice_.chance(fuses ? 92 : 40) ? recursive_ : choices_));
    }
    if (dice_.chance(10)) std::ranges::reverse(goals);
    for (int count = fuses ? dice_.pick({0, 0, 1}) : dice_.pick({1, 1, 2}); count > 0; --count) {
      goals.push_back(binder());
    }
    return goals;
  }

  Relation add_chain(const std::string& name) {
    scope_.clear();
    parameters_.clear();
    Clause clause{goal(name), conjunction(chain())};
    Relation made{name, "", {}};
    for (const Slot& slot : parameters_) {
      clause.head.args.push_back(slot.node);
      made.sorts += slot.sort;
    }
    for (const Slot& slot : scope_) {
      const bool is_parameter = std::ranges::any_of(
          parameters_, [&](const Slot& other) { return other.node.name == slot.node.name; });
      if (is_parameter || !dice_.chance(slot.is_read ? 12 : 90)) continue;
      clause.head.args.push_back(slot.node);
      made.sorts += static_cast<char>(std::toupper(slot.sort));
    }
    if (dice_.chance(spoil_percent_)) spoil(clause);
    made.clauses = {clause};
    if (dice_.chance(15)) made.clauses.push_back({clause.head});
    defined_.insert(name);
    sample_.predicates.push_back(made.clauses);
    return made;
  }

  // The entry.

  std::string property(char sort) {
    if (is_output(sort)) return dice_.chance(50) ? "var" : "";
    if (sort == 'e' && dice_.chance(25)) return "integer";
    return dice_.pick({"", "ground", "ground", sort == 'l' ? "list" : "nonvar"});
  }

  Node query_value(char sort, const std::string& promised, int open_percent) {
    const char of = plain(sort);
    if (promised == "integer") return number(dice_.between(0, 1));
    if (promised == "var") return hole(of, Leaves::of_query);
    if (promised == "list") {
      std::vector<Node> elements(dice_.between(0, 3));
      for (Node& element : elements) element = term('e', 1, Leaves::of_query);
      return list(elements);
    }
    if (promised.empty() && dice_.chance(is_output(sort) ? 75 : open_percent)) {
      return hole(of, Leaves::of_query);
    }
    const bool is_open = promised != "ground" && dice_.chance(is_output(sort) ? 70 : 35);
    return shape(of, of == 't' ? 2 : 3, is_open ? Leaves::of_query : Leaves::ground);
  }

  void add_entry(const Relation& top) {
    const bool has_precondition = dice_.chance(35);
    Node call = goal(top.name);
    std::vector<std::string> promised;
    std::vector<Node> properties;
    for (const char sort : top.sorts) {
      const bool is_static = dice_.chance(is_output(sort) ? 4 : 10);
      call.args.push_back(is_static ? shape(plain(sort), 2, Leaves::ground)
                                    : variable("X" + std::to_string(call.args.size() + 1)));
      promised.push_back(has_precondition && !is_static ? property(sort) : "");
      if (!promised.back().empty()) properties.push_back(goal(promised.back(), {call.args.back()}));
    }
    Entry entry{to_text(call), {}};
    if (!properties.empty()) {
      entry.text += " : (" + goals_to_text(conjunction(properties), ", ") + ")";
    }
    add_queries(entry, call, top.sorts, promised);
    sample_.entries.push_back(entry);
  }

  void add_queries(Entry& entry, const Node& call, const std::string& sorts,
                   const std::vector<std::string>& promised) {
    std::set<std::string> tried;
    int failing = 0;
    int troubles = 0;
    for (int attempt = 0; attempt < attempts_per_entry; ++attempt) {
      variables_ = 0;
      const int open_percent = troubles > 3 ? 0 : dice_.pick({0, 30, 60, 100});
      Node query = call;
      for (std::size_t i = 0; i < sorts.size(); ++i) {
        if (call.args[i].kind != NodeKind::variable) continue;
        query.args[i] = query_value(sorts[i], promised[i], open_percent);
      }
      if (!tried.insert(to_text(query)).second) continue;
      const Forecast forecast = rehearse(sample_, query);
      if (forecast == Forecast::trouble && ++troubles > 7) break;
      if (forecast == Forecast::trouble) continue;
      if (forecast == Forecast::no_answer && ++failing > 3) continue;
      entry.queries.push_back(forecast == Forecast::some_answers ? constrained(query) : query);
      if (entry.queries.size() == queries_per_entry) break;
    }
    // A case file needs a query.
    if (entry.queries.empty()) entry.queries.push_back(goal("true"));
    entry.promised_queries = entry.queries.size();
  }

  Node constrained(const Node& query) {
    const std::vector<Node> subjects = variables_of({query});
    if (sample_.dialect != Dialect::swi || subjects.empty() || dice_.chance(90)) return query;
    return conjunction({goal("dif", {dice_.pick(subjects), data(dice_.pick({"a", "[]"}))}), query});
  }

  Dice& dice_;
  Sample& sample_;
  const int spoil_percent_;
  const std::vector<Relation> recursive_ = recursive_relations();
  const std::vector<Relation> choices_ = choice_relations();
  const std::vector<Relation> determinate_ = determinate_relations();
  const std::vector<Node> impure_ = impure_goals();
  std::vector<Relation> inner_;
  std::set<std::string> defined_;
  int helpers_ = 0;
  int variables_ = 0;

  // Of the chain being made.
  std::vector<Slot> scope_;
  std::vector<Slot> parameters_;
};

}  // namespace

void add_pure_program(Dice& dice, Sample& sample) { PureGenerator(dice, sample).run(); }

}  // namespace burnish::fuzz
