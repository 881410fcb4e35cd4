#include "result.hpp"

#include "context.hpp"
#include "syntax/quasi_quotation.hpp"
#include "term/archive.hpp"

using namespace burnish::library;

namespace {

std::string modes_of(const burnish::ArgumentPattern& pattern, std::size_t arity) {
  std::string modes(arity, '?');
  for (const std::size_t argument : pattern.free) modes.at(argument - 1) = 'f';
  for (const std::size_t argument : pattern.ground) modes.at(argument - 1) = 'g';
  return modes;
}

burnish_severity severity_of(burnish::Severity severity) {
  if (severity == burnish::Severity::error) return BURNISH_SEVERITY_ERROR;
  return severity == burnish::Severity::warning ? BURNISH_SEVERITY_WARNING : BURNISH_SEVERITY_NOTE;
}

template <class Row>
burnish_status give_rows(const burnish_result* result, Rows<Row> burnish_result::*table,
                         const Row* const** rows, size_t* count) {
  clear(rows);
  clear(count);
  if (result == nullptr || rows == nullptr || count == nullptr) return BURNISH_ERROR_ARGUMENT;
  *rows = (result->*table).pointers().data();
  *count = (result->*table).pointers().size();
  return BURNISH_OK;
}

}  // namespace

burnish_result::burnish_result(burnish::Dialect of, burnish::SpecializeResult outcome)
    : dialect(of), text(std::move(outcome.text)), statistics(std::move(outcome.statistics)) {
  add_diagnostics(outcome.diagnostics);
  add_origins(outcome.trace);
  for (burnish::ResidualTrace::Sentence& sentence : outcome.trace.sentences) {
    const auto& origins = origins_[sentence.origins];
    sentences.add({sentence.offset, sentence.length, sentence.line, kept(sentence.module),
                   sentence.name ? kept(*sentence.name) : nullptr, sentence.arity,
                   static_cast<int>(sentence.is_specialized), origins.data(), origins.size()});
    archived_sentences.push_back(std::move(sentence.term));
  }
}

burnish_result::burnish_result(burnish::Dialect of, burnish::AnalyzeResult outcome)
    : dialect(of), text(std::move(outcome.text)), statistics(std::move(outcome.statistics)) {
  add_diagnostics(outcome.diagnostics);
  for (const burnish::InferredPattern& pattern : outcome.patterns) {
    const auto& success = pattern.success;
    patterns.add({kept(pattern.module), kept(pattern.name), pattern.arity,
                  static_cast<int>(pattern.is_entry), kept(pattern.call.text),
                  success ? kept(success->text) : nullptr,
                  kept(modes_of(pattern.call, pattern.arity)),
                  success ? kept(modes_of(*success, pattern.arity)) : nullptr});
  }
}

void burnish_result::add_diagnostics(const burnish::Diagnostics& all) {
  for (const burnish::Diagnostic& one : all.all()) {
    const std::string whole = format_diagnostic(one);
    diagnostics.add({severity_of(one.severity), kept(one.code), kept(one.message), kept(one.file),
                     one.line, one.column, kept(whole)});
    if (one.severity == burnish::Severity::error && first_error.empty())
      first_error = whole.substr(0, whole.find('\n'));
  }
}

void burnish_result::add_origins(const burnish::ResidualTrace& trace) {
  std::vector<const char*> files;
  for (const burnish::ResidualTrace::File& file : trace.files) files.push_back(kept(file.name));
  for (const burnish::ResidualTrace::Place& place : trace.places)
    places_.push_back({files[place.file], place.line, place.column, place.last_line});
  for (const burnish::ResidualTrace::Origins& origins : trace.origins) {
    auto& pointers = origins_.emplace_back();
    for (const std::size_t place : origins.places) pointers.push_back(&places_[place]);
  }
}

void burnish_result_free(burnish_result* result) { delete result; }

burnish_status burnish_result_text(const burnish_result* result, const char** text,
                                   size_t* length) {
  clear(text);
  clear(length);
  if (result == nullptr || text == nullptr) return BURNISH_ERROR_ARGUMENT;
  *text = result->text.c_str();
  if (length != nullptr) *length = result->text.size();
  return BURNISH_OK;
}

burnish_status burnish_result_diagnostics(const burnish_result* result,
                                          const burnish_diagnostic* const** diagnostics,
                                          size_t* count) {
  return give_rows(result, &burnish_result::diagnostics, diagnostics, count);
}

burnish_status burnish_result_sentences(const burnish_result* result,
                                        const burnish_sentence* const** sentences, size_t* count) {
  return give_rows(result, &burnish_result::sentences, sentences, count);
}

burnish_status burnish_result_patterns(const burnish_result* result,
                                       const burnish_pattern* const** patterns, size_t* count) {
  return give_rows(result, &burnish_result::patterns, patterns, count);
}

burnish_status burnish_result_term(const burnish_result* result, size_t sentence,
                                   burnish_context* context, burnish_term* term) {
  clear(term);
  return with_context(context, [&](burnish_context& given) {
    burnish_term& place = required(term);
    burnish::Store& store = given.terms.store();
    require(required(result).dialect == store.dialect(), BURNISH_ERROR_ARGUMENT,
            "the result is of another dialect");
    require(sentence < result->archived_sentences.size(), BURNISH_ERROR_ARGUMENT,
            "the result has no such sentence");
    const burnish::Term found =
        burnish::ArchiveReader(store, result->archived_sentences[sentence]).term();
    require(!holds_quasi_quotation(found), BURNISH_ERROR_TERM, "a quasi quotation is no term");
    place = given.terms.admit(found);
  });
}

burnish_status burnish_result_statistic(const burnish_result* result, const char* name,
                                        uint64_t* value) {
  clear(value);
  if (result == nullptr || name == nullptr || value == nullptr) return BURNISH_ERROR_ARGUMENT;
  for (const auto& [known, count] : result->statistics) {
    if (known != name) continue;
    *value = count;
    return BURNISH_OK;
  }
  return BURNISH_ERROR_ARGUMENT;
}
