// Asks swipl or gprolog what it makes of some text.
#pragma once

#include <catch2/catch.hpp>
#include <cmath>
#include <cstdio>
#include <sstream>

#include "cli/process.hpp"
#include "cli/scratch.hpp"
#include "support/terms.hpp"
#include "term/number.hpp"
#include "term/traverse.hpp"

namespace burnish::writer_test {

// Prints each term of input.pl on a line, in a form that owes nothing to operators or quoting.
// The test supplies prepare/0, which runs first, and convert/2.
inline constexpr std::string_view outline_program = R"(
main :- open('input.pl', read, In), prepare(In), repeat,
    catch(read(In, Read), error(E, _), Read = unreadable(E)),
    (   Read == end_of_file -> !
    ;   ( catch(convert(Read, T), _, fail) -> true ; T = malformed ),
        term_variables(T, Vs), write('=> '), outline(Vs, T), nl, fail ).
outline(Vs, T) :- var(T), !, place(Vs, T, 0, N), write(v), write(N).
outline(_, T) :- T == [], !, write(nil).
outline(_, T) :- float(T), !,
    ( T =\= T -> write(nan) ; T > 1.7976931348623157e308 -> write(inf)
    ; T < -1.7976931348623157e308 -> write('-inf') ; format('~16e', [T]) ).
outline(_, T) :- number(T), !, write(T).
outline(_, T) :- atom(T), !, atom_codes(T, Cs), write(Cs).
outline(_, T) :- atomic(T), !, atom_codes(T, Cs), write(s), write(Cs).
outline(Vs, T) :- parts(T, Name, Args), outline(Vs, Name), write('('),
    forall(member(A, Args), (outline(Vs, A), write(' '))), write(')').
place([V|Vs], T, N0, N) :- ( V == T -> N = N0 ; N1 is N0 + 1, place(Vs, T, N1, N) ).
parts(T, Name, Args) :- current_prolog_flag(dialect, gprolog), !, T =.. [Name|Args].
parts(T, dict, [Tag|Args]) :- is_dict(T), !, dict_pairs(T, Tag, Pairs),
    ( Pairs = [K-V] -> Args = [K, V] ; Args = [] ).
parts(T, Name, Args) :- compound_name_arguments(T, Name, Args).
prepare(In) :- ( current_prolog_flag(dialect, swi) -> set_stream(In, encoding(utf8)) ; true ),
    prepare.
)";

inline std::string outline_codes(std::string_view text, Dialect dialect) {
  std::vector<unsigned> codes;
  for (const unsigned char byte : text) {
    if (dialect != Dialect::swi || byte < 0x80) {
      codes.push_back(byte);
    } else if (byte < 0xC0) {
      codes.back() = codes.back() << 6U | (byte & 0x3FU);
    } else {
      codes.push_back(byte & (byte < 0xE0 ? 0x1FU : byte < 0xF0 ? 0x0FU : 0x07U));
    }
  }
  std::string out;
  for (const unsigned code : codes) out += (out.empty() ? "" : ",") + std::to_string(code);
  return '[' + out + ']';
}

inline std::string outline_real(double value) {
  if (std::isnan(value)) return "nan";
  std::array<char, 40> buffer{};
  std::snprintf(buffer.data(), buffer.size(), "%.16e", value);
  return buffer.data();
}

// What the program above prints for a term whose variables are numbered in order.
inline std::string outline(Store& store, Term term) {
  if (term.is_variable()) return 'v' + std::to_string(term.variable_id());
  if (term == atoms::nil) return "nil";
  if (term.is_real()) return outline_real(term.real_value());
  if (term.is_string()) return 's' + outline_codes(term.string_value(), store.dialect());
  if (term.is_atom()) return outline_codes(store.spelling(term.name()), store.dialect());
  if (term.is_number()) {
    std::string text = rational_value(term).get_str();
    std::ranges::replace(text, '/', 'r');
    return text;
  }
  std::string out = outline(store, term.name()) + '(';
  for (const Term argument : term.args()) out += outline(store, argument) + ' ';
  return out + ')';
}

// Loads program.pl from the folder in the C locale, and runs a goal.
inline ProcessResult run_prolog(Dialect dialect, const ScratchFolder& folder,
                                const std::string& goal) {
  Command command{.directory = folder.path(), .environment = {"LC_ALL=C", "GLOBALSZ=262144"}};
  if (dialect == Dialect::swi) {
    command.arguments = {"swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", "program.pl"};
  } else {
    command.arguments = {"gprolog", "--init-goal", "consult('program.pl')," + goal + ",halt"};
  }
  ProcessResult result = run_process(command);
  INFO(result.err);
  REQUIRE(result.succeeded());
  return result;
}

inline std::vector<std::string> outlines_read(Dialect dialect, std::string_view text,
                                              std::string_view helpers) {
  const ScratchFolder folder;
  folder.write("input.pl", text);
  folder.write("program.pl", std::string(outline_program).append(helpers));
  std::istringstream out(run_prolog(dialect, folder, "main").out);
  std::vector<std::string> lines;
  for (std::string line; std::getline(out, line);) {
    if (line.starts_with("=> ")) lines.push_back(line.substr(3));
  }
  return lines;
}

}  // namespace burnish::writer_test
