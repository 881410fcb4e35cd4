#pragma once

#include <burnish/burnish.hpp>
#include <string>

namespace api_test {

inline constexpr const char* power_program = R"(power(_, 0, 1).
power(X, N, Y) :-
    N > 0, M is N - 1, power(X, M, Z), Y is X * Z.
unused(a).
)";

inline constexpr const char* append_program = R"(app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
)";

inline burnish::Result specialized(const std::string& program, const std::string& entry) {
  burnish::Context context;
  context.add_text("program.pl", program);
  context.add_entry(entry);
  return context.specialize();
}

inline bool holds(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

template <class Work>
burnish_status status_of(Work work) {
  try {
    work();
    return BURNISH_OK;
  } catch (const burnish::Error& error) {
    return error.status();
  }
}

}  // namespace api_test
