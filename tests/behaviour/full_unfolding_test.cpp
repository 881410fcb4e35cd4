// Programs whose input is all static must become their answers.
#include <catch2/catch.hpp>

#include <algorithm>

#include "cli/scratch.hpp"
#include "harness/judge.hpp"

namespace burnish {
namespace {

// With repeats, which a careless whistle takes for growth.
std::string eighty_numbers() {
  std::string list;
  for (int i = 0; i < 80; ++i) list += (i == 0 ? "[" : ",") + std::to_string((i * i + 7 * i) % 53);
  return list + "]";
}

void check_unfolds_to_facts(const std::string& program, const std::string& entry,
                            std::size_t facts) {
  const ScratchFolder scratch;
  SpecializeRequest request{{scratch.write("program.pl", program)}, {entry}};
  request.dialect = GENERATE(Dialect::swi, Dialect::gnu);
  const std::string code = code_of(specialize_or_throw(request).text);
  INFO(code.substr(0, 2000));
  CHECK(code.find(":-") == std::string::npos);
  CHECK(static_cast<std::size_t>(std::count(code.begin(), code.end(), '.')) == facts);
  CHECK(find_fault(request, {{entry}}, facts + 1) == "");
}

TEST_CASE("quicksort of 80 numbers unfolds to a fact") {
  check_unfolds_to_facts(R"(
    qsort(List, Sorted) :- qsort(List, Sorted, []).
    qsort([], Rest, Rest).
    qsort([Pivot|Xs], Sorted, Rest) :-
        split(Xs, Pivot, Low, High), qsort(Low, Sorted, [Pivot|Mid]), qsort(High, Mid, Rest).
    split([], _, [], []).
    split([X|Xs], Pivot, [X|Low], High) :- X =< Pivot, !, split(Xs, Pivot, Low, High).
    split([X|Xs], Pivot, Low, [X|High]) :- split(Xs, Pivot, Low, High).
  )",
                         "qsort(" + eighty_numbers() + ", Sorted)", 1);
}

TEST_CASE("naive reverse of 80 numbers unfolds to a fact") {
  check_unfolds_to_facts(R"(
    nrev([], []).
    nrev([X|Xs], Reversed) :- nrev(Xs, Front), app(Front, [X], Reversed).
    app([], Ys, Ys).
    app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
  )",
                         "nrev(" + eighty_numbers() + ", Reversed)", 1);
}

TEST_CASE("the permutations of 7 unfold to 5040 facts") {
  check_unfolds_to_facts(R"(
    perm([], []).
    perm([X|Xs], [Y|Ys]) :- take(Y, [X|Xs], Rest), perm(Rest, Ys).
    take(X, [X|Xs], Xs).
    take(X, [Y|Xs], [Y|Rest]) :- take(X, Xs, Rest).
  )",
                         "perm([1,2,3,4,5,6,7], Permutation)", 5040);
}

TEST_CASE("the zebra puzzle unfolds to a fact") {
  check_unfolds_to_facts(R"(
    zebra(Street) :-
        Street = [h(_,norway,_,_,_), _, h(_,_,_,milk,_), _, _],
        on(h(red,england,_,_,_), Street),
        on(h(_,spain,dog,_,_), Street),
        on(h(green,_,_,coffee,_), Street),
        on(h(_,ukraine,_,tea,_), Street),
        left_of(h(ivory,_,_,_,_), h(green,_,_,_,_), Street),
        on(h(_,_,snails,_,chess), Street),
        on(h(yellow,_,_,_,golf), Street),
        beside(h(_,_,_,_,rugby), h(_,_,fox,_,_), Street),
        beside(h(_,_,_,_,golf), h(_,_,horse,_,_), Street),
        on(h(_,_,_,juice,tennis), Street),
        on(h(_,japan,_,_,judo), Street),
        beside(h(_,norway,_,_,_), h(blue,_,_,_,_), Street),
        on(h(_,_,zebra,_,_), Street),
        on(h(_,_,_,water,_), Street).
    on(House, [House|_]).
    on(House, [_|Houses]) :- on(House, Houses).
    left_of(Left, Right, [Left,Right|_]).
    left_of(Left, Right, [_|Houses]) :- left_of(Left, Right, Houses).
    beside(A, B, Street) :- left_of(A, B, Street).
    beside(A, B, Street) :- left_of(B, A, Street).
  )",
                         "zebra(Street)", 1);
}

}  // namespace
}  // namespace burnish
