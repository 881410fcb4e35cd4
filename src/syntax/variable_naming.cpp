#include "syntax/variable_naming.hpp"

#include <utf8proc.h>

#include <unordered_set>

#include "syntax/quasi_quotation.hpp"
#include "syntax/singletons.hpp"
#include "term/traverse.hpp"

namespace burnish {
namespace {

constexpr std::size_t letter_count = 26;

bool starts_with_capital(std::string_view name) {
  if (name[0] >= 'A' && name[0] <= 'Z') return true;
  utf8proc_int32_t code = 0;
  utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                   static_cast<utf8proc_ssize_t>(name.size()), &code);
  return utf8proc_category(code) == UTF8PROC_CATEGORY_LU;
}

// A name without the marks that say how it is used: it starts with a capital, or is empty.
std::string bare_name(std::span<const Atom> given, VariableId variable) {
  if (variable >= given.size() || !given[variable]) return {};
  const std::string_view text = given[variable].text();
  std::string name(text.substr(std::min(text.find_first_not_of("_0123456789"), text.size())));
  if (name.empty()) return name;
  if (name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return starts_with_capital(name) ? name : 'V' + name;
}

struct Request {
  VariableId variable;
  std::string name;  // bare
  Usage usage;
};

class Namer {
 public:
  explicit Namer(const SyntaxSettings& settings) : has_prefix_(settings.var_prefix) {}

  // New names come last, so that they take none that another variable was given.
  VariableNames name_all(const std::vector<Request>& requests) && {
    for (const Request& request : requests) {
      if (!request.name.empty()) try_name(request, request.name);
    }
    for (const Request& request : requests) {
      if (request.usage == Usage::once) names_.try_emplace(request.variable, "_");
      while (!names_.contains(request.variable)) try_name(request, next_name(request.name));
    }
    return std::move(names_);
  }

  // Gives each variable that has a name exactly that one.
  VariableNames name_as_given(const std::vector<Request>& requests,
                              std::span<const Atom> given) && {
    std::vector<Request> others;
    for (const Request& request : requests) {
      const Atom name = request.variable < given.size() ? given[request.variable] : Atom();
      if (name && taken_.emplace(name.text()).second) {
        names_.emplace(request.variable, name.text());
      } else {
        others.push_back(request);
      }
    }
    return std::move(*this).name_all(others);
  }

 private:
  void try_name(const Request& request, const std::string& bare) {
    std::string name = marked(bare, request.usage);
    if (taken_.insert(name).second) names_.emplace(request.variable, std::move(name));
  }

  std::string marked(std::string name, Usage usage) const {
    if (usage == Usage::mixed) return "_1" + name;
    if (usage != Usage::repeated) return (has_prefix_ ? "__" : "_") + name;
    if (!has_prefix_) return name;
    if (name[0] < 'A' || name[0] > 'Z') return "_v" + name;
    name[0] = static_cast<char>(name[0] - 'A' + 'a');
    return '_' + name;
  }

  std::string next_name(const std::string& wanted) {
    const std::string stem = wanted.substr(0, wanted.find_last_not_of("0123456789") + 1);
    const std::size_t count = counts_[stem]++;
    if (!stem.empty()) return stem + std::to_string(count + 1);
    const std::string letter(1, static_cast<char>('A' + count % letter_count));
    return count < letter_count ? letter : letter + std::to_string(count / letter_count);
  }

  bool has_prefix_;
  VariableNames names_;
  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, std::size_t> counts_;  // of the names tried for each stem
};

std::vector<Request> requests_for(Term term, std::span<const Atom> given) {
  const std::vector<Term> variables = variables_of(term);
  std::vector<Request> requests;
  requests.reserve(variables.size());
  for (const Term variable : variables) {
    const VariableId id = variable.variable_id();
    requests.push_back({id, bare_name(given, id), Usage::repeated});
  }
  return requests;
}

}  // namespace

VariableNames name_variables(Term term, std::span<const Atom> given,
                             const SyntaxSettings& settings) {
  return Namer(settings).name_all(requests_for(term, given));
}

VariableNames name_variables(Store& store, const Sentence& sentence,
                             const SyntaxSettings& settings) {
  std::vector<Request> requests = requests_for(sentence.term, sentence.variable_names);
  const auto usages = variable_usage(store, sentence);
  for (Request& request : requests) request.usage = usages.at(request.variable);
  if (holds_quasi_quotation(sentence.term)) {
    return Namer(settings).name_as_given(requests, sentence.variable_names);
  }
  return Namer(settings).name_all(requests);
}

}  // namespace burnish
