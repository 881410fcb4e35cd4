#include "cli/check/transcript.hpp"

#include <algorithm>
#include <charconv>

namespace burnish {
namespace {

constexpr std::string_view record_start = "\1check\2";
constexpr std::string_view record_end = "\3";

// Removes and returns the text before `separator`, or all of it.
std::string_view take_until(std::string_view& text, std::string_view separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), taken.size() + separator.size()));
  return taken;
}

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// GNU Prolog's messages have no codes, so their first plain words stand for the kind.
LoadWarning gnu_warning(std::string_view line) {
  LoadWarning warning{.text = std::string(line)};
  int words = 0;
  while (!line.empty() && words < 4) {
    const std::string_view word = take_until(line, " ");
    if (word.find_first_of("/[(.0123456789") != std::string_view::npos) continue;
    warning.kind.append(word).append(" ");
    ++words;
  }
  return warning;
}

class TranscriptReader {
 public:
  std::vector<Transcript> read(const ProcessResult& driver) {
    std::string_view out = driver.out;
    std::string_view err = driver.err;
    while (true) {
      const std::string_view output = take_until(out, record_start);
      add_output(output, take_until(err, record_start));
      if (!contains(out, record_end)) break;
      take_until(err, record_end);
      std::string_view record = take_until(out, record_end);
      const std::string_view kind = take_until(record, " ");
      add_record(kind, record);
    }
    add_ending(driver.ending, std::to_string(driver.status));
    return std::move(all_);
  }

 private:
  enum class Phase : std::uint8_t { idle, compiling, loading_byte_code, loading, querying };

  Trace& trace() {
    return phase_ == Phase::querying ? all_.back().queries.back() : all_.back().loading;
  }

  void add(EventKind kind, std::string_view text) {
    std::vector<Event>& events = trace().events;
    const bool is_output = kind == EventKind::output || kind == EventKind::error_output;
    if (is_output && text.empty()) return;
    if (!is_output || !trace().ends_with(kind)) events.push_back({.kind = kind});
    events.back().text += text;
  }

  void add_output(std::string_view out, std::string_view err) {
    if (phase_ == Phase::idle) return;
    if (phase_ == Phase::compiling) {
      add_compiler_messages(out);
      add_compiler_messages(err);
    } else if (phase_ == Phase::loading_byte_code) {
      add(EventKind::output, without_loader_messages(out));
      add(EventKind::error_output, without_loader_messages(err));
    } else {
      add(EventKind::output, out);
      add(EventKind::error_output, err);
    }
  }

  void add_compiler_messages(std::string_view text) {
    while (!text.empty()) {
      const std::string_view line = take_until(text, "\n");
      if (!line.empty()) all_.back().warnings.push_back(gnu_warning(line));
    }
  }

  std::string without_loader_messages(std::string_view text) {
    std::string rest;
    while (!text.empty()) {
      const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
      text.remove_prefix(line.size());
      if (line.starts_with("warning: /") || line.starts_with("error: /")) {
        add_compiler_messages(line);
      } else {
        rest += line;
      }
    }
    return rest;
  }

  void add_record(std::string_view kind, std::string_view detail) {
    if (kind == "begin" && detail == "program") {
      all_.emplace_back();
      phase_ = Phase::loading;
    } else if (phase_ == Phase::idle) {
      return;
    } else if (kind == "begin" && detail == "query") {
      all_.back().queries.emplace_back();
      phase_ = Phase::querying;
    } else if (kind == "finished") {
      phase_ = Phase::idle;
    } else if (kind == "exited" || kind == "signaled") {
      add_ending(kind == "exited" ? Ending::exited : Ending::signalled, detail);
    } else if (phase_ == Phase::querying) {
      add_query_record(kind, detail);
    } else {
      add_loading_record(kind, detail);
    }
  }

  void add_loading_record(std::string_view kind, std::string_view detail) {
    if (kind == "compiling") {
      phase_ = Phase::compiling;
    } else if (kind == "compiled") {
      phase_ = Phase::loading_byte_code;
      if (detail != "0") all_.back().warnings.push_back({"failed", "compilation failed"});
    } else if (kind == "warning") {
      const std::string_view warning_kind = take_until(detail, "\t");
      while (detail.ends_with('\n')) detail.remove_suffix(1);
      all_.back().warnings.push_back({std::string(warning_kind), std::string(detail)});
    }
  }

  void add_query_record(std::string_view kind, std::string_view detail) {
    if (contains(detail, record_start)) {
      // The Prolog gave up in the middle of writing a record.
      add(EventKind::out_of_resources, "");
      phase_ = Phase::idle;
    } else if (kind == "answer" || kind == "last_answer") {
      trace().events.push_back({EventKind::answer, std::string(detail), kind == "answer"});
    } else if (kind == "exhausted") {
      add(EventKind::exhausted, "");
    } else if (kind == "limit") {
      add(EventKind::answer_limit, "");
    } else if (kind == "exception") {
      add(EventKind::exception, detail);
    } else if (kind == "malformed") {
      add(EventKind::malformed, detail);
    } else if (kind == "time") {
      std::from_chars(detail.data(), detail.data() + detail.size(), trace().seconds);
    } else if (kind == "resource") {
      add(EventKind::out_of_resources, "a resource error");
      phase_ = Phase::idle;
    }
  }

  void add_ending(Ending ending, std::string_view status) {
    if (phase_ == Phase::idle) return;
    if (ending == Ending::timed_out) {
      add(EventKind::timed_out, "");
    } else if (ending == Ending::too_much_output) {
      add(EventKind::out_of_resources, "too much output");
    } else if (ending == Ending::signalled) {
      add(EventKind::out_of_resources, "signal " + std::string(status));
    } else if (std::string fatal = fatal_error(); !fatal.empty()) {
      add(EventKind::out_of_resources, fatal);
    } else {
      add(EventKind::halted, status);
    }
    phase_ = Phase::idle;
  }

  // GNU Prolog exits when a stack overflows.
  std::string fatal_error() {
    if (!trace().ends_with(EventKind::error_output)) return {};
    std::string_view text = trace().events.back().text;
    take_until(text, "Fatal Error: ");
    return std::string(take_until(text, "\n"));
  }

  std::vector<Transcript> all_;
  Phase phase_ = Phase::idle;
};

std::string in_quotes(std::string_view text) {
  std::string result = "\"";
  for (const char c : text) {
    if (c == '\n' || c == '"' || c == '\\') result += '\\';
    result += c == '\n' ? 'n' : c;
  }
  return result + '"';
}

}  // namespace

std::vector<Transcript> read_transcripts(const ProcessResult& driver) {
  return TranscriptReader().read(driver);
}

std::string describe(const Event& event) {
  switch (event.kind) {
    case EventKind::output:
      return "writes " + in_quotes(event.text);
    case EventKind::error_output:
      return "writes " + in_quotes(event.text) + " to standard error";
    case EventKind::answer:
      return "answers " + event.text;
    case EventKind::exhausted:
      return "has no more answers";
    case EventKind::answer_limit:
      return "reaches the limit on answers";
    case EventKind::exception:
      return "throws " + event.text;
    case EventKind::malformed:
      return "cannot read the query: " + event.text;
    case EventKind::halted:
      return "halts with status " + event.text;
    case EventKind::timed_out:
      return "runs out of time";
    case EventKind::out_of_resources:
      return "is stopped by " + event.text;
  }
  return {};
}

}  // namespace burnish
