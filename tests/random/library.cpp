// Predicates with a fixed text. Where one has several definitions, each program gets one of them.
#include <string_view>

#include "random/generator.hpp"

namespace burnish::fuzz {
namespace {

struct Definition {
  std::string_view name;
  std::string_view clauses;  // one on a line, with no full stop
  std::string_view needs = {};
};

constexpr Definition definitions[] = {
    // NOLINT(modernize-avoid-c-arrays): its length is counted
    {"same", "same(X, X)"},
    {"tag", "tag(T, X, T-X)"},
    {"bump", "bump(X, Y) :- integer(X), !, Y is X + 1\nbump(X, s(X))"},
    {"either", "either(X, X)\neither(X, f(X))"},
    {"classify", "classify(X, free) :- var(X), !\nclassify(f(_), f) :- !\nclassify(_, other)"},
    {"noisy", "noisy(X, X) :- write(n)"},
    {"run", "run(G) :- call(G)"},
    {"run", "run(G) :- G, !"},
    {"run", "run((A, B)) :- !, run(A), run(B)\nrun(G) :- G"},
    {"show", "show(X) :- ( acyclic_term(X), ground(X) -> writeq(X) ; write(open) )"},
    {"show", "show(X) :- ( var(X) -> write(free) ; functor(X, F, N), writeq(F/N) )"},
    {"noted", ":- dynamic(noted/1)\nnoted(a)\nnoted(f(_))"},
    {"noted", ":- dynamic(noted/1)"},
    {"tick",
     ":- dynamic(ticks/1)\nticks(0)\n"
     "tick(N) :- retract(ticks(N)), M is (N + 1) mod 4, assertz(ticks(M))"},
    {"elem", "elem(X, [X|_])\nelem(X, [_|T]) :- elem(X, T)"},
    {"elem", "elem(X, [H|T]) :- ( X = H ; elem(X, T) )"},
    {"elem", "elem(X, [_|T]) :- elem(X, T)\nelem(X, [X|_])"},
    {"app", "app([], L, L)\napp([H|T], L, [H|R]) :- app(T, L, R)"},
    {"app", "app([], L, L) :- !\napp([H|T], L, [H|R]) :- app(T, L, R)"},
    {"rev", "rev(L, R) :- rev(L, [], R)\nrev([], A, A)\nrev([H|T], A, R) :- rev(T, [H|A], R)"},
    {"rev", "rev([], [])\nrev([H|T], R) :- rev(T, S), app(S, [H], R)", "app"},
    {"len", "len([], 0)\nlen([_|T], N) :- len(T, M), N is M + 1"},
    {"take", "take(X, [X|T], T)\ntake(X, [H|T], [H|R]) :- take(X, T, R)"},
    {"drop",
     "drop(_, [], [])\ndrop(X, [X|T], R) :- !, drop(X, T, R)\n"
     "drop(X, [H|T], [H|R]) :- drop(X, T, R)"},
    {"drop",
     "drop(_, [], [])\n"
     "drop(X, [H|T], R) :- ( H == X -> R = S ; R = [H|S] ), drop(X, T, S)"},
    {"each", "each(_, [], [])\neach(F, [X|Xs], [Y|Ys]) :- call(F, X, Y), each(F, Xs, Ys)"},
    {"larger", "larger(X, Y, X) :- X >= Y, !\nlarger(_, Y, Y)"},
    {"upto", "upto(N, M, []) :- N > M, !\nupto(N, M, [N|T]) :- K is N + 1, upto(K, M, T)"},

    {"cell", "cell(V, cell(V))"},
    {"cell", "cell(V, C) :- functor(C, cell, 1), arg(1, C, V)"},
    {"fill", "fill(C, V) :- setarg(1, C, V)"},
    {"fill", "fill(C, V) :- G = setarg(1), call(G, C, V)"},
    {"made", ":- dynamic(made/1)"},
    {"mark",
     "mark(X) :- ( var(X) -> put_attr(X, user, m) ; true )\n"
     "attr_unify_hook(_, Y) :- ( atomic(Y) -> write(Y) ; true )"},
    {"peek", "peek(X), [X] --> [X]\npeek(end) --> []"},
    {"runs",
     "runs([X-N|T]) --> [X], more(X, 1, N), runs(T)\nruns([]) --> []\n"
     "more(X, K, N) --> [X], !, { M is K + 1 }, more(X, M, N)\nmore(_, N, N) --> []"},
    {"kind",
     "kind(f(X), K), atomic(X) => K = X\nkind(g(X, X), K) => K = twin\n"
     "kind([_|T], K) => kind(T, K)\nkind(X, K), var(X) => K = free\nkind(_, K) => K = other"},
    {"strict", "strict(a, K) => K = 1\nstrict(X, K), X = f(Y) => ( K = Y ; K = 2 )"},

    {"clpfd", ":- use_module(library(clpfd))"},
    {"rounds", ":- dynamic(rounds/1)\nrounds(2)"},
    {"rounds", ":- dynamic(rounds/1)\nrounds(1)"},
    {"rounds", ":- dynamic(rounds/1)\nrounds(0)\nrounds(3)"},
    {"stash", ":- dynamic(held/1)\nstash(X, Y) :- asserta(held(X)), retract(held(Z)), !, Y = Z"},
    {"close_term",
     "close_term(X) :- term_variables(X, Vs), zeros(Vs)\nzeros([])\nzeros([0|T]) :- zeros(T)"},
    {"alias", "alias(0, X, X)\nalias(N, X, Y) :- N > 0, M is N - 1, alias(M, X, Y)"},
    {"alias",
     "alias(0, _, _)\nalias(1, X, X)\nalias(N, X, Y) :- N > 1, M is N - 1, alias(M, Y, X)"},
    {"alias",
     "alias(0, X, Y) :- ( var(X) -> X = Y ; Y = X )\n"
     "alias(N, X, Y) :- N > 0, M is N - 1, alias(M, X, Z), Z = Y"},
    {"nest", "nest(0, X, X)\nnest(N, X, f(Y)) :- N > 0, M is N - 1, nest(M, X, Y)"},
    {"nest", "nest(0, X, X)\nnest(N, X, Y) :- N > 0, M is N - 1, nest(M, g(X, X), Y)"},
    {"nest", "nest(0, X, X)\nnest(N, X, Y) :- N > 0, M is N - 1, nest(M, g(X, _), Y)"},
    {"swap",
     "swap(N, X, Y) :- swap(N, X, _, Y)\nswap(0, X, _, X)\n"
     "swap(N, X, Z, Y) :- N > 0, ( var(X) -> write(v) ; write(b) ), M is N - 1, swap(M, Z, X, Y)"},
    {"swap",
     "swap(0, _, _)\n"
     "swap(N, X, Y) :- N > 0, ( var(X), nonvar(Y) -> X = Y ; true ), M is N - 1, swap(M, Y, X)"},
    {"spread", "spread(0, _, [])\nspread(N, X, [X|T]) :- N > 0, M is N - 1, spread(M, X, T)"},
    {"spread", "spread(0, X, X)\nspread(N, X, [_|T]) :- N > 0, M is N - 1, spread(M, X, T)"},
    {"count", "count(0, _, [])\ncount(N, X, [M|T]) :- N > 0, M is N - 1, count(M, X, T)"},
    {"count",
     "count(0, X, X)\n"
     "count(N, X, Y) :- N > 0, ( integer(X) -> Z is X / 2 ; Z = N ), M is N - 1, count(M, Z, Y)"},

    {"find", "find(K, [K-V|_], V) :- !\nfind(K, [_|T], V) :- find(K, T, V)"},
    {"find", "find(K, [J-W|T], V) :- ( K == J -> V = W ; find(K, T, V) )"},
    {"find", "find(K, [K-V|_], V)\nfind(K, [J-_|T], V) :- K \\= J, find(K, T, V)"},
    {"eval",
     "eval(N, _, V) :- number(N), !, V = N\n"
     "eval(v(K), E, V) :- find(K, E, V)\n"
     "eval(add(A, B), E, V) :- eval(A, E, X), eval(B, E, Y), V is X + Y\n"
     "eval(quot(A, B), E, V) :- eval(A, E, X), eval(B, E, Y), V is X // Y\n"
     "eval(if(C, A, B), E, V) :- eval(C, E, X), ( X > 1 -> eval(A, E, V) ; eval(B, E, V) )\n"
     "eval(let(K, A, B), E, V) :- eval(A, E, X), eval(B, [K-X|E], V)\n"
     "eval(amb(A, B), E, V) :- ( eval(A, E, V) ; eval(B, E, V) )",
     "find"},
    {"exec",
     "exec(set(K, A), E, F) :- eval(A, E, V), store(E, K, V, F)\n"
     "exec(emit(A), E, E) :- eval(A, E, V), ( number(V) -> write(V) ; true )\n"
     "exec(seq(A, B), E, G) :- exec(A, E, F), exec(B, F, G)\n"
     "exec(if(C, A, _), E, F) :- eval(C, E, V), V > 1, !, exec(A, E, F)\n"
     "exec(if(_, _, B), E, F) :- exec(B, E, F)\n"
     "exec(times(N, _), E, E) :- N =< 0, !\n"
     "exec(times(N, A), E, G) :- exec(A, E, F), M is N - 1, exec(times(M, A), F, G)\n"
     "exec(try(A, B), E, F) :- catch(exec(A, E, F), error(_, _), exec(B, E, F))\n"
     "store([], K, V, [K-V])\n"
     "store([K-_|T], K, V, [K-V|T]) :- !\n"
     "store([P|T], K, V, [P|R]) :- store(T, K, V, R)",
     "eval"},
    {"match",
     "match(is(X)) --> [X]\n"
     "match(any) --> [_]\n"
     "match(cat(A, B)) --> match(A), match(B)\n"
     "match(alt(A, B)) --> ( match(A) ; match(B) )\n"
     "match(first(A, _)) --> match(A), !\n"
     "match(first(_, B)) --> match(B)\n"
     "match(no(A)) --> \\+ match(A)\n"
     "match(many(X)) --> [X], match(many(X))\n"
     "match(many(_)) --> []"},
    {"solve", "solve([])\nsolve([G|Gs]) :- object(G, B), solve(B), solve(Gs)"},
    {"solve", "solve([])\nsolve([G|Gs]) :- object(G, B), app(B, Gs, Next), solve(Next)", "app"},
    {"solve",
     "solve([]) :- !\nsolve([G]) :- !, object(G, B), solve(B)\n"
     "solve([G|Gs]) :- once(solve([G])), solve(Gs)"},
};

}  // namespace

std::string Generator::use(const std::string& name) {
  if (!used_.insert(name).second) return name;
  std::vector<Definition> candidates;
  for (const Definition& definition : definitions) {
    if (definition.name == name) candidates.push_back(definition);
  }
  const Definition chosen = dice_.pick(candidates);
  std::vector<Clause>& clauses = sample_.predicates.emplace_back();
  for (std::string_view rest = chosen.clauses; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    clauses.push_back({data(std::string(line))});
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  if (!chosen.needs.empty()) use(std::string(chosen.needs));
  return name;
}

Node Generator::call_library() {
  constexpr Parameter list_in{Type::list};
  constexpr Parameter list_out{Type::list, true};
  constexpr Parameter integer_in{Type::integer};
  constexpr Parameter integer_out{Type::integer, true};
  constexpr Parameter closure{Type::closure};
  if (dice_.chance(20)) {
    return call_to(dice_.pick<Signature>({{"append", {list_in, list_in, list_out}},
                                          {"append", {list_out, list_out, list_in}},
                                          {"reverse", {list_in, list_out}},
                                          {"select", {integer_out, list_in, list_out}},
                                          {"maplist", {closure, list_in, list_out}}}));
  }
  const auto callee =
      dice_.pick<Signature>({{"app", {list_in, list_in, list_out}},
                             {"app", {list_out, list_out, list_in}},
                             {"rev", {list_in, list_out}},
                             {"len", {list_in, integer_out}},
                             {"elem", {integer_out, list_in}},
                             {"take", {integer_out, list_in, list_out}},
                             {"drop", {{Type::term}, list_in, list_out}},
                             {"each", {closure, list_in, list_out}},
                             {"larger", {integer_in, integer_in, integer_out}},
                             {"upto", {{Type::counter}, {Type::counter}, list_out}}});
  use(callee.name);
  return call_to(callee);
}

}  // namespace burnish::fuzz
