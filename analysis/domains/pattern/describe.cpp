#include "analysis/domains/pattern/describe.hpp"

#include <algorithm>
#include <array>

#include "syntax/writer.hpp"

namespace burnish::pattern {
namespace {

struct TypeName {
  Kinds kinds;
  std::string_view name;
};

// Each comes before those that include it.
constexpr std::array<TypeName, 10> type_names{{{kind::variable, "var"},
                                               {kind::integer, "integer"},
                                               {kind::real, "float"},
                                               {kind::number, "number"},
                                               {kind::atom, "atom"},
                                               {kind::atomic, "atomic"},
                                               {kind::any_list, "list"},
                                               {kind::any_compound, "compound"},
                                               {kind::ground, "ground"},
                                               {kind::nonvar, "nonvar"}}};

const TypeName* closest_name(Type type) {
  const auto* found =
      std::ranges::find_if(type_names, [&](const TypeName& name) { return type.is(name.kinds); });
  return found == type_names.end() ? nullptr : found;
}

class Describer {
 public:
  Describer(Store& store, const Value& value, VariableNames names)
      : store_(store), settings_(store), value_(value), names_(names.begin(), names.end()) {
    while (value_.roots.size() < names.size()) {
      value_.roots.push_back(static_cast<Index>(value_.nodes.size()));
      value_.nodes.push_back({{}, Type(kind::variable)});
    }
    value_.roots.resize(names.size());
    variables_.resize(value_.nodes.size(), no_index);
    for (const std::string& name : names) atoms_.push_back(store.atom(name));
  }

  std::string run() {
    const auto count = static_cast<VariableId>(value_.roots.size());
    for (VariableId id = count; id-- > 0;) variables_[value_.roots[id]] = id;
    for (VariableId id = 0; id < count; ++id) {
      const Index root = value_.roots[id];
      if (variables_[root] == id || is_constant(root)) {
        add_node(root, id);
      } else {
        add(names_[id] + " == " + names_[variables_[root]]);
      }
    }
    add_independence();
    return text_.empty() ? "true" : text_;
  }

 private:
  bool is_constant(Index index) const {
    return !value_.nodes[index].is_leaf() && value_.nodes[index].arity == 0;
  }
  void add(const std::string& property) {
    text_.append(text_.empty() ? "" : ", ").append(property);
  }

  void add_node(Index index, VariableId id) {
    if (value_.nodes[index].is_leaf()) return add_leaf(index);
    Indices named;
    const Term term = structure(index, named);
    // The whole equation is written, so that its right side gets the brackets it needs.
    const Term equation = store_.compound(atoms::equals, {Term::variable(id), term});
    const std::string text = term_text(store_, equation, settings_, atoms_);
    const std::size_t right = text.find_first_not_of(' ', text.find('=') + 1);
    add(names_[id] + " = " + text.substr(right));
    for (const Index part : named) add_node(part, variables_[part]);
  }

  Term structure(Index index, Indices& named) {
    const Node& node = value_.nodes[index];
    if (node.arity == 0) return node.name;
    std::vector<Term> arguments;
    for (const Index argument : value_.arguments_of(node)) {
      arguments.push_back(subterm(argument, named));
    }
    return store_.compound(node.name.name(), arguments);
  }

  Term subterm(Index index, Indices& named) {
    if (is_constant(index)) return value_.nodes[index].name;
    if (variables_[index] == no_index) {
      if (!value_.nodes[index].is_leaf() && std::ranges::count(value_.arguments, index) == 1) {
        return structure(index, named);
      }
      variables_[index] = new_variable();
      named.push_back(index);
    }
    return Term::variable(variables_[index]);
  }

  VariableId new_variable() {
    constexpr std::string_view letters = "PQRSTUVWXYZ";
    std::string name;
    do {
      const std::size_t round = next_name_ / letters.size();
      name = letters[next_name_++ % letters.size()] + (round > 0 ? std::to_string(round) : "");
    } while (std::ranges::find(names_, name) != names_.end());
    atoms_.push_back(store_.atom(name));
    names_.push_back(name);
    return static_cast<VariableId>(names_.size() - 1);
  }

  void add_leaf(Index index) {
    const Type type = value_.nodes[index].type;
    const std::string& name = names_[variables_[index]];
    if (!type.is_ground()) open_leaves_.push_back(index);
    const TypeName* closest = closest_name(type);
    if (closest == nullptr) return;
    const TypeName* element =
        closest->kinds == kind::any_list ? closest_name(type.element()) : nullptr;
    add(std::string(closest->name) + "(" + name +
        (element != nullptr ? ", " + std::string(element->name) : "") + ")");
    const Kinds told = element != nullptr ? element->kinds : closest->kinds;
    if (type.is_ground() && !Type(told).is_ground()) add("ground(" + name + ")");
  }

  bool may_share(Index one, Index other) const {
    return std::ranges::any_of(value_.groups, [&](const Indices& group) {
      return std::ranges::binary_search(group, one) && std::ranges::binary_search(group, other);
    });
  }

  void add_independence() {
    for (std::size_t i = 0; i < open_leaves_.size(); ++i) {
      std::string others;
      std::size_t count = 0;
      for (std::size_t j = i + 1; j < open_leaves_.size(); ++j) {
        if (may_share(open_leaves_[i], open_leaves_[j])) continue;
        others.append(count++ == 0 ? "" : ", ").append(names_[variables_[open_leaves_[j]]]);
      }
      if (count == 0) continue;
      add("indep(" + names_[variables_[open_leaves_[i]]] + ", " +
          (count == 1 ? others : "[" + others + "]") + ")");
    }
  }

  Store& store_;
  SyntaxSettings settings_;
  Value value_;
  std::vector<std::string> names_;     // by variable
  std::vector<Atom> atoms_;            // the same
  std::vector<VariableId> variables_;  // by node
  Indices open_leaves_;
  std::size_t next_name_ = 0;
  std::string text_;
};

}  // namespace

std::string describe(Store& store, const Value& value, VariableNames names) {
  return Describer(store, value, names).run();
}

}  // namespace burnish::pattern
