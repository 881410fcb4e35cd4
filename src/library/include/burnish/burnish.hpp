// Burnish for C++20: the C library with ownership, and with exceptions for its statuses. burnish.h
// says what each function does.
#ifndef BURNISH_BURNISH_HPP
#define BURNISH_BURNISH_HPP

#include <burnish/burnish.h>

#include <cstdint>
#include <deque>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace burnish {
inline namespace v1 {

using Term = burnish_term;
using Terms = std::vector<Term>;

inline std::string_view version() { return burnish_version(); }

class Error : public std::runtime_error {
 public:
  Error(burnish_status status, const char* message)
      : std::runtime_error(message), status_(status) {}
  burnish_status status() const { return status_; }

 private:
  burnish_status status_;
};

// A program with errors has a result too, which holds only diagnostics.
class Result {
 public:
  template <class Row>
  using Rows = std::span<const Row* const>;

  bool has_errors() const { return has_errors_; }
  std::string_view text() const {
    const char* text = nullptr;
    std::size_t length = 0;
    burnish_result_text(handle(), &text, &length);
    return {text, length};
  }
  Rows<burnish_diagnostic> diagnostics() const { return rows(burnish_result_diagnostics); }
  Rows<burnish_sentence> sentences() const { return rows(burnish_result_sentences); }
  Rows<burnish_pattern> patterns() const { return rows(burnish_result_patterns); }
  std::optional<std::uint64_t> statistic(const std::string& name) const {
    std::uint64_t value = 0;
    if (burnish_result_statistic(handle(), name.c_str(), &value) != BURNISH_OK) return std::nullopt;
    return value;
  }
  const burnish_result* handle() const { return handle_.get(); }

 private:
  friend class Context;
  Result(burnish_result* handle, bool has_errors)
      : handle_(handle, burnish_result_free), has_errors_(has_errors) {}

  template <class Row>
  Rows<Row> rows(burnish_status (*get)(const burnish_result*, const Row* const**,
                                       std::size_t*)) const {
    const Row* const* first = nullptr;
    std::size_t count = 0;
    get(handle(), &first, &count);
    return {first, count};
  }

  std::unique_ptr<burnish_result, void (*)(burnish_result*)> handle_;
  bool has_errors_;
};

class Context {
 public:
  // Gives the answers of a goal, or nothing to leave it to run time. What it throws ends the run,
  // and comes out of `specialize` or `analyze`.
  using Evaluator = std::function<std::optional<Terms>(Context&, Term goal)>;

  explicit Context(const std::string& dialect = "swi") {
    const burnish_status status = burnish_context_new(dialect.c_str(), &handle_);
    if (status != BURNISH_OK) throw Error(status, burnish_status_text(status));
  }
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context() { burnish_context_free(handle_); }

  burnish_context* handle() const { return handle_; }
  void set_option(const std::string& name, const std::string& value) {
    check(burnish_set_option(handle_, name.c_str(), value.c_str()));
  }

  Term variable(std::uint32_t number) { return get<Term>(burnish_term_variable, number); }
  Term integer(std::int64_t value) { return get<Term>(burnish_term_integer, value); }
  Term real(double value) { return get<Term>(burnish_term_float, value); }
  Term atom(std::string_view text) { return from_text(burnish_term_atom, text); }
  Term string(std::string_view text) { return from_text(burnish_term_string, text); }
  Term read(std::string_view text) { return from_text(burnish_term_read, text); }
  Term compound(std::string_view name, const Terms& arguments) {
    return get<Term>(burnish_term_compound, atom(name), arguments.data(), arguments.size());
  }
  Term list(const Terms& elements, Term tail = 0) {
    return get<Term>(burnish_term_list, elements.data(), elements.size(), tail);
  }
  Term sentence(const Result& result, std::size_t index) {
    Term term = 0;
    check(burnish_result_term(result.handle(), index, handle_, &term));
    return term;
  }
  std::string_view write(Term term) { return get<const char*>(burnish_term_write, term); }
  const burnish_term_info& inspect(Term term) {
    return *get<const burnish_term_info*>(burnish_term_inspect, term);
  }

  void add_file(const std::string& path) { check(burnish_add_file(handle_, path.c_str())); }
  void add_text(const std::string& name, std::string_view text) {
    check(burnish_add_text(handle_, name.c_str(), text.data(), text.size()));
  }
  void add_terms(const std::string& name, const Terms& sentences) {
    check(burnish_add_terms(handle_, name.c_str(), sentences.data(), sentences.size()));
  }
  void set_clauses(const std::string& name, std::size_t arity, const Terms& clauses) {
    check(burnish_set_clauses(handle_, name.c_str(), arity, clauses.data(), clauses.size()));
  }
  void add_entry(const std::string& text) { check(burnish_add_entry(handle_, text.c_str())); }
  void add_entry(Term entry) { check(burnish_add_entry_term(handle_, entry)); }
  void add_assertions(const std::string& name, std::string_view text) {
    check(burnish_add_assertions(handle_, name.c_str(), text.data(), text.size()));
  }
  void add_evaluator(const std::string& name, std::size_t arity, Evaluator evaluator) {
    evaluators_.push_back({this, std::move(evaluator)});
    check(burnish_add_evaluator(handle_, name.c_str(), arity, evaluate, &evaluators_.back()));
  }

  Result specialize() { return run(burnish_specialize); }
  Result analyze() { return run(burnish_analyze); }
  void cancel() noexcept { burnish_cancel(handle_); }

 private:
  struct Registered {
    Context* context;
    Evaluator evaluator;
  };

  static burnish_status evaluate(void* data, burnish_context* /*context*/, Term goal,
                                 Term* answers) noexcept {
    auto& [context, evaluator] = *static_cast<Registered*>(data);
    try {
      if (const auto found = evaluator(*context, goal)) *answers = context->list(*found);
      return BURNISH_OK;
    } catch (...) {
      context->thrown_ = std::current_exception();
      return BURNISH_ERROR_EVALUATOR;
    }
  }

  void check(burnish_status status) const {
    if (status != BURNISH_OK) throw Error(status, burnish_error_message(handle_));
  }
  template <class Output, class Function, class... Arguments>
  Output get(Function function, Arguments... arguments) {
    Output output{};
    check(function(handle_, arguments..., &output));
    return output;
  }
  Term from_text(decltype(&burnish_term_atom) make, std::string_view text) {
    return get<Term>(make, text.data(), text.size());
  }
  Result run(decltype(&burnish_specialize) start) {
    burnish_result* result = nullptr;
    const burnish_status status = start(handle_, &result);
    if (result != nullptr) return {result, status != BURNISH_OK};
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
    throw Error(status, burnish_error_message(handle_));
  }

  burnish_context* handle_ = nullptr;
  std::deque<Registered> evaluators_;
  std::exception_ptr thrown_;
};

}  // namespace v1
}  // namespace burnish

#endif
