// Each misuse of the C API gives a code.
#include <catch2/catch.hpp>
#include <cmath>

#include "api/programs.hpp"

namespace api_test {
namespace {

TEST_CASE("a null handle is an error") {
  burnish_term term = 1;
  burnish_result* result = nullptr;
  const char* text = nullptr;
  const burnish_term_info* info = nullptr;
  const burnish_diagnostic* const* diagnostics = nullptr;
  const burnish_sentence* const* sentences = nullptr;
  const burnish_pattern* const* patterns = nullptr;
  std::size_t count = 0;
  std::uint64_t value = 0;
  for (const burnish_status status : {burnish_context_new("swi", nullptr),
                                      burnish_set_option(nullptr, "jobs", "1"),
                                      burnish_term_variable(nullptr, 0, &term),
                                      burnish_term_integer(nullptr, 0, &term),
                                      burnish_term_float(nullptr, 0, &term),
                                      burnish_term_atom(nullptr, "a", 1, &term),
                                      burnish_term_string(nullptr, "a", 1, &term),
                                      burnish_term_compound(nullptr, 1, &term, 1, &term),
                                      burnish_term_list(nullptr, &term, 1, 0, &term),
                                      burnish_term_read(nullptr, "a", 1, &term),
                                      burnish_term_write(nullptr, 1, &text),
                                      burnish_term_inspect(nullptr, 1, &info),
                                      burnish_add_file(nullptr, "a.pl"),
                                      burnish_add_text(nullptr, "a.pl", "a.", 2),
                                      burnish_add_terms(nullptr, "a.pl", &term, 1),
                                      burnish_set_clauses(nullptr, "a", 0, &term, 1),
                                      burnish_add_entry(nullptr, "a"),
                                      burnish_add_entry_term(nullptr, 1),
                                      burnish_add_assertions(nullptr, "a.pl", "", 0),
                                      burnish_add_evaluator(nullptr, "a", 0, nullptr, nullptr),
                                      burnish_specialize(nullptr, &result),
                                      burnish_analyze(nullptr, &result),
                                      burnish_cancel(nullptr),
                                      burnish_result_text(nullptr, &text, nullptr),
                                      burnish_result_diagnostics(nullptr, &diagnostics, &count),
                                      burnish_result_sentences(nullptr, &sentences, &count),
                                      burnish_result_term(nullptr, 0, nullptr, &term),
                                      burnish_result_patterns(nullptr, &patterns, &count),
                                      burnish_result_statistic(nullptr, "modules", &value)})
    CHECK(status == BURNISH_ERROR_ARGUMENT);
  CHECK(term == 0);
  CHECK(burnish_error_message(nullptr) != nullptr);
  burnish_context_free(nullptr);
  burnish_result_free(nullptr);
}

TEST_CASE("a null pointer or a bad value is an error") {
  const burnish::Context owner;
  burnish_context* const context = owner.handle();
  burnish_context* other = nullptr;
  burnish_term term = 0;
  burnish_result* result = nullptr;
  for (const burnish_status status :
       {burnish_context_new("cobol", &other), burnish_context_new(nullptr, &other),
        burnish_specialize(context, &result), burnish_specialize(context, nullptr),
        burnish_set_option(context, nullptr, "1"), burnish_set_option(context, "jobs", "-1"),
        burnish_set_option(context, "unfold", "all"), burnish_term_integer(context, 0, nullptr),
        burnish_term_atom(context, nullptr, 3, &term),
        burnish_term_list(context, nullptr, 2, 0, &term), burnish_add_file(context, nullptr),
        burnish_add_text(context, nullptr, "a.", 2), burnish_add_entry(context, nullptr),
        burnish_add_evaluator(context, "a", 0, nullptr, nullptr),
        burnish_result_term(nullptr, 0, context, &term),
        burnish_set_option(context, "speed", "high")})
    CHECK(status == BURNISH_ERROR_ARGUMENT);
  CHECK(holds(burnish_error_message(context), "speed"));
}

TEST_CASE("a bad term is an error") {
  burnish::Context context("gnu");
  burnish::Context other("swi");
  const burnish::Term one = context.integer(1);
  const std::vector<std::function<void()>> misuses{
      [&] { context.write(0); },
      [&] { context.inspect(one + 1000); },
      [&] { context.write(other.atom("foreign")); },
      [&] {
        context.list({one, 0});
      },
      [&] { context.read("f("); },
      [&] { context.read("a. b."); },
      [&] { context.string("only SWI-Prolog has these"); },
      [&] { context.compound("f", {}); },
      [&] { context.integer(INT64_MAX); },
      [&] { context.real(NAN); },
      [&] { other.atom("\xff\xfe"); },
      [&] { context.set_clauses("p", 1, {context.read("q(a)")}); }};
  for (std::size_t i = 0; i < misuses.size(); ++i) {
    CAPTURE(i);
    CHECK(status_of(misuses[i]) == BURNISH_ERROR_TERM);
  }
}

TEST_CASE("a term that is no clause is an error of the program") {
  burnish::Context context;
  context.add_terms("built", {context.read("p(a)"), context.integer(3), context.variable(0)});
  CHECK(status_of([&] { context.add_entry(context.integer(4)); }) == BURNISH_ERROR_TERM);
  const burnish::Result result = context.specialize();
  CHECK(result.has_errors());
  CHECK(result.diagnostics()[0]->line == 2);
}

TEST_CASE("a deep term needs no deep stack of the host") {
  burnish::Context context;
  burnish::Term deep = context.atom("z");
  for (int i = 0; i < 50'000; ++i) deep = context.compound("s", {deep});
  CHECK(context.read(std::string(context.write(deep))) == deep);
  context.add_terms("deep", {context.compound("p", {deep})});
  CHECK(context.sentence(context.specialize(), 0) == context.compound("p", {deep}));
}

}  // namespace
}  // namespace api_test
