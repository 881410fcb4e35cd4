// What a program did in a real Prolog, as read back from the driver's records.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "cli/process.hpp"

namespace burnish {

enum class EventKind : std::uint8_t {
  output,
  error_output,
  answer,
  exhausted,     // there are no more answers
  answer_limit,  // no more answers were asked for
  exception,
  malformed,  // the query could not be read
  halted,
  timed_out,
  out_of_resources,  // a resource error, endless output or a crash
};

struct Event {
  EventKind kind = EventKind::output;
  std::string text;
  bool leaves_choice_point = false;
};

// What happened while loading, or during one query.
struct Trace {
  std::vector<Event> events;
  double seconds = 0;  // CPU time of one run, if it was measured

  bool ends_with(EventKind kind) const { return !events.empty() && events.back().kind == kind; }
  // Whether it was stopped by a limit, and so says nothing on what the right behaviour is.
  bool is_cut_short() const {
    return ends_with(EventKind::timed_out) || ends_with(EventKind::out_of_resources);
  }
};

struct LoadWarning {
  std::string kind;  // holds no place and no predicate's name
  std::string text;
};

// If the Prolog halted or was stopped, the last trace says so, and later queries have none.
struct Transcript {
  Trace loading;
  std::vector<LoadWarning> warnings;
  std::vector<Trace> queries;
};

// The driver writes this before each piece of work that has a time limit of its own.
inline constexpr std::string_view driver_heartbeat = "\1check\2begin";

// One transcript for each program that the driver began.
std::vector<Transcript> read_transcripts(const ProcessResult& driver);

// As in `answers X = 1` or `writes "hello\n"`.
std::string describe(const Event& event);

}  // namespace burnish
