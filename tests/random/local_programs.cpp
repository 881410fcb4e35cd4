#include "random/local_programs.hpp"

namespace burnish::fuzz {
namespace {

// Each predicate has the arguments A and B, most often numbers, T, any term, and a result R.
class LocalProgram {
 public:
  LocalProgram(Dice& dice, Sample& sample)
      : dice_(dice), sample_(sample), is_swi_(sample.dialect == Dialect::swi) {}

  void add() {
    std::vector<Clause>& clauses = sample_.predicates.emplace_back();
    const bool has_same_heads = dice_.chance(50);
    const int topic = dice_.between(0, topic_count - 1);
    for (int count = dice_.between(1, 3); count > 0; --count)
      clauses.push_back(clause(has_same_heads, topic));
    add_entry(add_caller());
  }

 private:
  static constexpr int topic_count = 7;

  static std::vector<Node> arguments() {
    return {variable("T"), variable("A"), variable("B"), variable("R")};
  }

  Node new_variable() { return variable("V" + std::to_string(variables_++)); }
  Node small() { return number(dice_.between(0, 2)); }
  Node symbol() { return data(dice_.pick({"a", "b"})); }
  Node operand() { return dice_.chance(25) ? small() : dice_.pick(numbers_); }
  Node subject() { return dice_.chance(70) ? dice_.pick(terms_) : dice_.pick(numbers_); }
  Node new_term() { return terms_.emplace_back(new_variable()); }

  Node expression() {
    if (dice_.chance(30))
      return {NodeKind::data, dice_.pick({"+", "-"}), {dice_.pick(numbers_), number(1)}};
    return {NodeKind::data,
            dice_.pick({"+", "-", "*", "max", "//", "mod", "/"}),
            {operand(), dice_.chance(15) ? expression() : operand()}};
  }

  Node pattern() {
    if (dice_.chance(35)) return symbol();
    const auto part = [this] { return dice_.chance(75) ? new_term() : symbol(); };
    return dice_.chance(70) ? data("f", {part(), part()}) : data("g", {part()});
  }

  // Tests of one topic often imply or exclude each other.
  Node test(int topic) {
    const char* comparison = dice_.pick({"<", ">", "=<", ">=", "=:=", "=\\="});
    switch (topic) {
      case 0:
        return goal(comparison, {variable("A"), variable("B")});
      case 1:
        return goal(comparison, {dice_.chance(60) ? variable("A") : numbers_.back(), small()});
      case 2:
        return goal(comparison, {operand(), dice_.chance(50) ? operand() : expression()});
      case 3:
        return {NodeKind::goal,
                dice_.pick({"var", "nonvar", "atom", "atomic", "integer", "number", "compound"}),
                {dice_.chance(60) ? variable("T") : subject()}};
      case 4:
        return {NodeKind::goal, dice_.pick({"==", "\\==", "@<", "@>="}), {subject(), symbol()}};
      case 5:
        return {NodeKind::goal, dice_.pick({"=", "\\=", "==", "\\=="}), {variable("T"), symbol()}};
      default:
        return goal("=", {subject(), pattern()});
    }
  }

  Node any_test() { return test(dice_.between(0, topic_count - 1)); }

  Node evaluation() {
    const Node formula = expression();
    if (dice_.chance(8)) return goal("is", {variable(dice_.pick({"R", "B", "T"})), formula});
    return goal("is", {numbers_.emplace_back(new_variable()), formula});
  }

  // A value that one goal makes and the next alone reads.
  Node passed_value() {
    const Node first = evaluation();
    const Node between = dice_.chance(30) ? evaluation() : goal("true");
    std::vector<Node> sides{first.args[0], dice_.chance(50) ? operand() : numbers_.back()};
    if (dice_.chance(50)) std::swap(sides[0], sides[1]);
    std::erase_if(numbers_, [&](const Node& known) {
      return known.name == first.args[0].name && known.name[0] == 'V';
    });
    if (dice_.chance(35))
      return conjunction({first, between, marked(goal(dice_.pick({"<", "=:="}), sides))});
    const Node formula = data(dice_.pick({"+", "*", "//", "min"}), sides);
    return conjunction(
        {first, between, goal("is", {numbers_.emplace_back(new_variable()), formula})});
  }

  Node inspection() {
    const Node term = dice_.chance(75) ? variable("T") : subject();
    switch (dice_.between(0, 4)) {
      case 0:
        return goal("functor", {term, data("f"), number(2)});
      case 1:
        return goal("functor", {term, new_term(), new_term()});
      case 2:
        return goal("=..",
                    {term, data(".", {dice_.chance(50) ? data("f") : new_term(), new_term()})});
      default:
        return goal("arg",
                    {number(dice_.between(1, 3)), term, dice_.chance(80) ? new_term() : symbol()});
    }
  }

  Node functor_switch() {
    const auto has = [&](const char* name, int arity) {
      return goal("functor", {variable("T"), data(name), number(arity)});
    };
    const Node first = dice_.chance(50) ? has("a", 0) : has("g", 1);
    return choose(dice_.chance(50) ? conjunction({goal("nonvar", {variable("T")}), first}) : first,
                  marked(has("f", 2)));
  }

  Node library_call() {
    const Node element = subject();
    if (!is_swi_ || dice_.chance(40))
      return goal("memberchk", {element, list({pattern(), small(), pattern()})});
    if (dice_.chance(30)) {
      return {NodeKind::goal,
              dice_.pick({"nth0", "nth1"}),
              {dice_.pick(numbers_), list({symbol(), element, small()}), new_term()}};
    }
    const Node type = data(dice_.pick({"integer", "atom", "nonneg", "positive_integer", "boolean",
                                       "list", "number", "compound", "var", "nonvar"}));
    return goal(dice_.pick({"must_be", "is_of_type"}), {type, element});
  }

  Node flag() {
    const Node value = new_variable();
    if (dice_.chance(35)) {
      const auto is = [&] {
        return Node{NodeKind::goal,
                    dice_.pick({"==", "=", "\\=="}),
                    {value, data(dice_.pick({"(<)", "(=)", "(>)"}))}};
      };
      return conjunction(
          {goal("compare", {value, subject(), dice_.chance(50) ? small() : symbol()}),
           choose(is(), dice_.chance(50) ? choose(is(), mark()) : mark())});
    }
    const auto set = [&] { return conjunction({goals(0, 1), goal("=", {value, small()})}); };
    const Node made = goal(";", {goal("->", {any_test(), set()}), set()});
    const Node read{NodeKind::goal, dice_.pick({"=:=", "==", "=", ">"}), {value, small()}};
    return conjunction({made, choose(read, goals(1, 1))});
  }

  Node negations() {
    const auto negated = [this] {
      return goal("\\+", {dice_.chance(50) ? any_test() : conjunction({inspection(), any_test()})});
    };
    if (dice_.chance(40)) return marked(negated());
    return marked(goal(
        "\\+",
        {dice_.chance(40) ? negated()
                          : Node{NodeKind::goal, dice_.pick({";", ","}), {negated(), negated()}}}));
  }

  Node related_tests() {
    const int topic = dice_.between(0, topic_count - 1);
    const auto guarded = [&] { return conjunction({test(topic), mark(), goals(0, 1)}); };
    if (dice_.chance(40)) return goal(";", {guarded(), guarded()});
    return goal(";", {goal("->", {test(topic), conjunction({goals(0, 1), marked(test(topic))})}),
                      conjunction({goals(0, 1), marked(test(topic))})});
  }

  Node mark() { return goal("write", {number(marks_++)}); }
  Node marked(Node condition) {
    return goal(";", {goal("->", {std::move(condition), mark()}), mark()});
  }
  Node choose(Node condition, Node otherwise) {
    const Node then = conjunction({mark(), goals(0, 1)});
    return if_then_else(std::move(condition), then, std::move(otherwise));
  }

  Node any_goal() {
    switch (dice_.between(0, nesting_ > 1 ? 7 : 13)) {
      case 0:
        return evaluation();
      case 1:
      case 2:
        return passed_value();
      case 3:
        return dice_.chance(30) ? any_test() : marked(any_test());
      case 4:
        return dice_.chance(50) ? inspection() : marked(inspection());
      case 5:
        return dice_.chance(30) ? library_call() : marked(library_call());
      case 6:
        return conjunction({test(topic_count - 1), goal("=", {terms_.back(), pattern()})});
      case 7:
        return dice_.chance(30) ? goal("!") : conjunction({inspection(), inspection()});
      case 8:
      case 9:
        return flag();
      case 10:
        return dice_.chance(30) ? functor_switch() : negations();
      default:
        return related_tests();
    }
  }

  // What a branch has bound is mostly out of sight after it.
  Node goals(int low, int high) {
    const std::size_t numbers = numbers_.size();
    const std::size_t terms = terms_.size();
    ++nesting_;
    std::vector<Node> made{goal("true")};
    for (int count = dice_.between(low, high); count > 0; --count) made.push_back(any_goal());
    if (--nesting_ > 0 && dice_.chance(85)) {
      numbers_.resize(numbers);
      terms_.resize(terms);
    }
    return conjunction(made);
  }

  Clause clause(bool has_plain_head, int topic) {
    numbers_ = {variable("A"), variable("B")};
    terms_ = {variable("T")};
    Node head = goal("p", arguments());
    if (!has_plain_head) {
      if (dice_.chance(70)) head.args[0] = data("f", {variable("T"), new_term()});
      if (dice_.chance(40)) head.args[3] = data("r", {subject(), new_variable()});
      if (dice_.chance(15)) head.args[2] = dice_.chance(50) ? small() : variable("A");
    }
    return {head,
            conjunction({dice_.chance(85) ? test(topic) : goal("true"),
                         goal(dice_.chance(40) ? "!" : "true"), goals(1, 3),
                         goal("=", {variable("R"), data("r", {numbers_.back(), terms_.back()})})})};
  }

  // At times the arguments are known to be numbers or integers, by a test or through a loop.
  std::string add_caller() {
    const char* text = dice_.pick<const char*>(
        {"", "", "top(T, A, B, R) :- integer(A), integer(B), p(T, A, B, R)",
         "top(T, X, Y, R) :- A is X, B is Y, ( p(T, A, B, R) ; p(T, B, A, R) )",
         "top(T, _, B, R) :- loop(T, 0, B, R)"});
    if (*text == '\0') return "p";
    sample_.predicates.push_back({{data(text)}});
    sample_.predicates.push_back(
        {{data("loop(T, A, B, R) :- p(T, A, B, R)")},
         {data("loop(T, A, B, R) :- A < 2, A =\\= B, C is A + 1, loop(T, C, B, R)")}});
    return "top";
  }

  Node number_argument() {
    if (dice_.chance(65)) return number(dice_.between(-1, 3));
    if (is_swi_ && dice_.chance(25)) return data(dice_.pick({"1.5NaN", "1.0Inf", "nan", "1r2"}));
    if (dice_.chance(20)) return variable(dice_.pick({"X", "Y"}));
    return data(dice_.pick({"1.0", "0.0", "2.5", "a", "b", "(1+1)"}));
  }

  Node term_argument() {
    if (is_swi_ && dice_.chance(4)) return data("f()");
    const auto part = [this] {
      return dice_.chance(40) ? variable(dice_.pick({"X", "Y"})) : dice_.pick({symbol(), small()});
    };
    if (dice_.chance(35)) return part();
    if (dice_.chance(20)) return dice_.pick({data("g", {part()}), data("true"), list({part()})});
    return data("f", {dice_.chance(30) ? data("f", {part(), part()}) : part(), part()});
  }

  void add_entry(const std::string& name) {
    const bool takes_integers = dice_.chance(20);
    Entry entry{to_text(goal(name, arguments())), {}};
    if (takes_integers) entry.text += " : (integer(A), integer(B))";
    const auto argument = [&] { return takes_integers ? small() : number_argument(); };
    for (int count = 16; count > 0; --count) {
      Node query = goal(name, {term_argument(), argument(), argument(),
                               variable(!is_swi_ || dice_.chance(90) ? "R" : "X")});
      if (is_swi_ && dice_.chance(10))
        query = conjunction({goal("dif", {variable("X"), symbol()}), query});
      entry.queries.push_back(query);
    }
    entry.promised_queries = entry.queries.size();
    sample_.entries.push_back(entry);
  }

  Dice& dice_;
  Sample& sample_;
  bool is_swi_;
  std::vector<Node> numbers_;
  std::vector<Node> terms_;
  int variables_ = 0;
  int marks_ = 0;
  int nesting_ = 0;
};

}  // namespace

void add_local_program(Dice& dice, Sample& sample) { LocalProgram(dice, sample).add(); }

}  // namespace burnish::fuzz
