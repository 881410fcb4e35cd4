// Contexts and their options.
#include "context.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "api/choices.hpp"

namespace burnish::library {
namespace {

Failure bad_value(std::string_view expected, std::string_view given) {
  return {BURNISH_ERROR_ARGUMENT, fmt::format("expected {}, but got '{}'", expected, given)};
}

template <class Value>
Value chosen(const Choices<Value>& choices, std::string_view given) {
  std::vector<std::string> words;
  for (const auto& [word, meaning] : choices) {
    if (word == given) return meaning;
    words.push_back(word);
  }
  throw bad_value(fmt::format("{}", fmt::join(words, "|")), given);
}

std::size_t count_in(std::string_view given, std::size_t most) {
  std::size_t value = 0;
  const char* const end = given.data() + given.size();
  const auto [rest, error] = std::from_chars(given.data(), end, value);
  if (error == std::errc() && rest == end && value <= most) return value;
  throw bad_value(fmt::format("a whole number from 0 to {}", most), given);
}

void add_library_path(burnish_context& context, std::string_view folder) {
  std::error_code error;
  if (!std::filesystem::is_directory(folder, error)) throw bad_value("a folder", folder);
  std::vector<std::string>& paths = context.request.loading.library_paths;
  if (!std::exchange(context.has_chosen_library, true)) paths.clear();
  paths.emplace_back(folder);
}

void set_option(burnish_context& context, std::string_view name, std::string_view value) {
  const Choices<bool> truths{{"true", true}, {"false", false}};
  SpecializeRequest& request = context.request;
  if (name == "max-steps") {
    request.unfolding.max_steps = count_in(value, largest_budget);
  } else if (name == "max-term-size") {
    request.unfolding.max_term_size = count_in(value, largest_budget);
  } else if (name == "max-code-size") {
    request.unfolding.max_code_size = count_in(value, largest_budget);
  } else if (name == "jobs") {
    request.run.jobs = count_in(value, most_jobs);
  } else if (name == "keep-general") {
    request.keep_general = chosen(truths, value);
  } else if (name == "keep-loops") {
    request.unfolding.keep_loops = chosen(truths, value);
  } else if (name == "unfold") {
    request.unfolding.rule = chosen(unfold_choices(), value);
  } else if (name == "domain") {
    request.domain = chosen(domain_choices(), value);
  } else if (name == "library-path") {
    add_library_path(context, value);
  } else if (name == "path") {
    if (!add_search_paths(request.loading, value)) throw bad_value("ALIAS=FOLDER", value);
  } else {
    throw Failure(BURNISH_ERROR_ARGUMENT, fmt::format("there is no option '{}'", name));
  }
}

}  // namespace
}  // namespace burnish::library

using namespace burnish::library;

const char* burnish_version() { return BURNISH_VERSION; }

const char* burnish_status_text(burnish_status status) {
  switch (status) {
    case BURNISH_OK:
      return "done";
    case BURNISH_ERROR_ARGUMENT:
      return "bad argument";
    case BURNISH_ERROR_TERM:
      return "bad term";
    case BURNISH_ERROR_PROGRAM:
      return "the program has errors";
    case BURNISH_ERROR_CANCELLED:
      return "cancelled";
    case BURNISH_ERROR_EVALUATOR:
      return "an evaluator failed";
    case BURNISH_ERROR_MEMORY:
      return "out of memory";
    case BURNISH_ERROR_INTERNAL:
      return "internal error";
  }
  return "unknown status";
}

burnish_status burnish_context_new(const char* dialect, burnish_context** context) {
  clear(context);
  return guarded(nullptr, [&] {
    burnish_context*& made = required(context);
    made = new burnish_context(chosen(burnish::dialect_choices(), text_at(dialect)));
  });
}

void burnish_context_free(burnish_context* context) { delete context; }

const char* burnish_error_message(const burnish_context* context) {
  return context == nullptr ? "the context is null" : context->error.c_str();
}

burnish_status burnish_set_option(burnish_context* context, const char* name, const char* value) {
  return with_new_premises(
      context, [&](burnish_context& given) { set_option(given, text_at(name), text_at(value)); });
}
