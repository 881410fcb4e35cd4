#include "random/rehearsal.hpp"

#include <algorithm>
#include <cctype>

namespace burnish::fuzz {
namespace {

constexpr int max_work = 20'000;
constexpr int enough_answers = 27;
constexpr int none = -1;

class Rehearsal {
 public:
  explicit Rehearsal(const Sample& sample) {
    for (const std::vector<Clause>& clauses : sample.predicates) {
      if (!clauses.empty()) predicates_[clauses.front().head.name] = &clauses;
    }
  }

  Forecast run(const Node& query) {
    Names names;
    now_ = push(build(query, names), 0, none);
    int answers = 0;
    while (++work_ < max_work) {
      if (now_ == none && ++answers == enough_answers) return Forecast::many_answers;
      if (now_ != none && step()) continue;
      if (work_ >= max_work) break;
      if (choices_.empty()) return answers > 0 ? Forecast::some_answers : Forecast::no_answer;
      undo(choices_.back().trail);
      now_ = choices_.back().frame;
      choices_.pop_back();
    }
    return Forecast::trouble;
  }

 private:
  using Names = std::map<std::string, int>;
  struct Cell {
    const Node* node = nullptr;  // null for a variable
    int link = none;             // a variable's value, or the first argument
  };
  struct Frame {
    int goal = none;  // none for a cut
    std::size_t barrier = 0;
    int next = none;
    std::size_t clause = 0;
  };
  struct Choice {
    int frame = none;
    std::size_t trail = 0;
  };

  int build(const Node& node, Names& names) {
    ++work_;
    const int at = static_cast<int>(cells_.size());
    if (node.kind == NodeKind::variable) {
      cells_.emplace_back();
      return names.try_emplace(node.name, at).first->second;
    }
    cells_.push_back({&node, at + 1});
    cells_.resize(cells_.size() + node.args.size());
    for (std::size_t i = 0; i < node.args.size(); ++i) {
      const int made = build(node.args[i], names);
      cells_[at + 1 + i].link = made;
    }
    return at;
  }

  int arg(int term, std::size_t index) const {
    int at = cells_[term].link + static_cast<int>(index);
    while (cells_[at].node == nullptr && cells_[at].link != none) at = cells_[at].link;
    return at;
  }

  bool occurs(int free, int term) {
    if (free == term || ++work_ > max_work) return true;
    const Node* node = cells_[term].node;
    for (std::size_t i = 0; node != nullptr && i < node->args.size(); ++i) {
      if (occurs(free, arg(term, i))) return true;
    }
    return false;
  }

  bool unify(int left, int right) {
    if (left == right) return true;
    if (cells_[right].node == nullptr) std::swap(left, right);
    const Node* node = cells_[left].node;
    if (node == nullptr) {
      if (occurs(left, right)) work_ = max_work;
      if (work_ >= max_work) return false;
      cells_[left].link = right;
      trail_.push_back(left);
      return true;
    }
    if (++work_ > max_work || !cells_[right].node->is(node->name, node->args.size())) return false;
    for (std::size_t i = 0; i < node->args.size(); ++i) {
      if (!unify(arg(left, i), arg(right, i))) return false;
    }
    return true;
  }

  void undo(std::size_t size) {
    for (; trail_.size() > size; trail_.pop_back()) cells_[trail_.back()].link = none;
  }

  int push(int goal, std::size_t barrier, int next, std::size_t clause = 0) {
    frames_.push_back({goal, barrier, next, clause});
    return static_cast<int>(frames_.size()) - 1;
  }

  void offer(int frame) { choices_.push_back({frame, trail_.size()}); }

  bool step() {
    const Frame frame = frames_[now_];
    now_ = frame.next;
    if (frame.goal == none || cells_[frame.goal].node->name == "!") {
      choices_.resize(std::min(choices_.size(), frame.barrier));
      return true;
    }
    const Node& node = *cells_[frame.goal].node;
    if (const auto found = predicates_.find(node.name); found != predicates_.end()) {
      return resolve(frame, *found->second);
    }
    if (node.name == ",") {
      now_ = push(arg(frame.goal, 0), frame.barrier, push(arg(frame.goal, 1), frame.barrier, now_));
    } else if (node.name == ";") {
      branch(frame);
    } else if (node.name == "\\+") {
      Names names;
      const std::size_t depth = choices_.size();
      offer(now_);
      const int failure = push(build(fail_, names), 0, none);
      now_ = push(arg(frame.goal, 0), depth + 1, push(none, depth, failure));
    } else {
      return builtin(node.name, frame.goal);
    }
    return true;
  }

  bool resolve(const Frame& frame, const std::vector<Clause>& clauses) {
    const std::size_t depth = choices_.size();
    if (frame.clause + 1 < clauses.size()) offer(push(frame.goal, 0, now_, frame.clause + 1));
    Names names;
    if (!unify(build(clauses[frame.clause].head, names), frame.goal)) return false;
    now_ = push(build(clauses[frame.clause].body, names), depth, now_);
    return true;
  }

  void branch(const Frame& frame) {
    const std::size_t depth = choices_.size();
    const int left = arg(frame.goal, 0);
    offer(push(arg(frame.goal, 1), frame.barrier, now_));
    if (cells_[left].node->name == "->") {
      const int then = push(arg(left, 1), frame.barrier, now_);
      now_ = push(arg(left, 0), depth + 1, push(none, depth, then));
    } else {
      now_ = push(left, frame.barrier, now_);
    }
  }

  bool builtin(const std::string& name, int call) {
    if (name == "true" || name == "write" || name == "fail") return name != "fail";
    const Node* first = cells_[arg(call, 0)].node;
    if (name == "var" || name == "nonvar") return (first == nullptr) == (name == "var");
    if (name == "atomic") return first != nullptr && first->args.empty();
    if (name == "=") return unify(arg(call, 0), arg(call, 1));
    if (name == ">") {
      if (first != nullptr && std::isdigit(first->name[0]) != 0) return first->name != "0";
      choices_.clear();  // an exception
      return false;
    }
    if (name == "=:=") return true;
    const std::size_t before = trail_.size();
    const bool unifies = unify(arg(call, 0), arg(call, 1));
    const bool is_same = unifies && trail_.size() == before;
    undo(before);
    return name == "\\=" ? !unifies : is_same == (name == "==");
  }

  const Node fail_ = goal("fail");
  std::map<std::string, const std::vector<Clause>*> predicates_;
  std::vector<Cell> cells_;
  std::vector<Frame> frames_;
  std::vector<Choice> choices_;
  std::vector<int> trail_;
  int now_ = none;
  int work_ = 0;
};

}  // namespace

Forecast rehearse(const Sample& sample, const Node& query) { return Rehearsal(sample).run(query); }

}  // namespace burnish::fuzz
