#include "random/swi_phrases.hpp"

#include <map>

namespace burnish::fuzz {
namespace {

// Each phrase ends with " # ".
std::vector<std::string_view> split(std::string_view text) {
  std::vector<std::string_view> phrases;
  while (!text.empty()) {
    phrases.push_back(text.substr(0, text.find(" # ")));
    text.remove_prefix(phrases.back().size() + 3);
  }
  return phrases;
}

}  // namespace

const std::vector<std::string_view>& swi_phrases(std::string_view name) {
  static const std::map<std::string_view, std::vector<std::string_view>> phrases{
      {"int", split("0 # 1 # 2 # 3 # 1 # 2 # ")},
      {"key", split("a # b # c # ")},
      {"value", split("$int # $int # $int # $int # $t # $t # $key # s($t) # ")},
      {"number", split("$int # $int # $t # ")},
      {"list",
       split("$l # $l # $l # $l # $l # $l # [] # [$value] # [$number, $number] # "
             "[$number, $number] # [$int, $int, $int] # [$value, $value, $value] # [$number|$l] # "
             "[1, 2, 3] # $odd_list # ")},
      {"odd_list",
       split("foo # [1|b] # \"ab\" # [a, 1.0, 1] # [[1], [2, [3]]] # [$key, $key] # $M:[1] # ")},
      {"set", split("[] # [1] # [1, 2] # [2, 3] # [1, 3, a] # [0, 1, 2, 3, 4] # $l # $list # ")},
      {"pairs",
       split(
           "[] # [$key-$value] # [a-$value, b-$value] # [$key-$value, $key-$value, $key-$value] # "
           "[$number-a, $number-b] # $list # ")},
      {"option",
       split(
           "$key($value) # $key($value) # $key = $value # $key-$value # $key($int, $int) # $t # ")},
      {"options",
       split(
           "[] # [$option] # [$option, $option] # [a($value), b($value)] # [$option|$l] # $list # "
           "$m:[$option] # ")},
      {"type",
       split("integer # atom # list # positive_integer # nonneg # list(integer) # boolean # "
             "callable # var # nonvar # ground # between(1, 2) # oneof([a, 1]) # "
             "list_or_partial_list # pair # number # compound # text # chars # unheard_of # ")},
      {"in", split(" #  #  #  #  #  # $m: # $m: # $m:$m: # ")},
      {"test", split("$in test # $in test # $in check # integer # $in ==($value) # <($number) # "
                     "[E]>>(E @> 1) # [E]>>test(E) # $in ([E]>>check(E)) # {X}/[E]>>(E \\== X) # "
                     "[E]>>(E == $t) # [E]>>(E = 1, ! ; E = 2) # $in call(test) # [_]>>fail # ")},
      {"map",
       split("$in step # $in step # $in step # $in turn # $in turn # succ # = # $in join($value) # "
             "plus($number) # [E, F]>>step(E, F) # [E, F]>>($in turn(E, F)) # "
             "$in ([E, F]>>step(E, F)) # [E, F]>>(F = E-$t) # [E, E-W]>>(W = E) # "
             "{X}/[E, F]>>(F = X-E) # {W}/[E, F]>>(W = E, F = W) # [E, F]>>(W = E, F = W) # "
             "X/[E, F]>>(F = X-E) # [E]>>join(E, $value) # "
             "[E, F]>>maplist([G, H]>>(H = G-E), [1, 2], F) # \\E^F^step(E, F) # $in match # "
             "$in via($map) # call($map) # [E, F]>>(member(F, [E, z]), !) # []>>step # "
             "[E, F, G]>>join(E, F, G) # ")},
      {"fold", split("$in join # $in join # plus # [E, A, B]>>(B is A + E) # [E, A, [E|A]]>>true # "
                     "[E, A, B]>>join(A, E, B) # {X}/[E, A, B]>>(B = X-E-A) # [E]>>join(E) # ")},
      {"order", split("compare # [O, E, F]>>compare(O, F, E) # ")},
      {"element", split("$in item # $in item # digit # [E, [E|S], S]>>true # $in token # ")},
      {"grammar",
       split(
           "$in item($T) # $in items($L) # $in token($T) # [$value] # [] # ($grammar, $grammar) # "
           "($grammar ; $grammar) # ($grammar | $grammar) # ($grammar -> $grammar ; $grammar) # "
           "\\+ $grammar # ($grammar, !) # {$simple} # call($element, $T) # $in twice($grammar) # "
           "$m:($grammar, $grammar) # \"a\" # $basics # $basics # $high_order # $high_order # ")},
      {"basics",
       split("blanks # whites # integer($T) # digits($L) # string($L) # remainder($L) # eos # "
             "string_without(`,`, $L) # nonblanks($L) # number($T) # xinteger($T) # blank # "
             "alpha_to_lower($T) # atom($key) # integer($int) # ")},
      {"high_order",
       split("sequence($element, $L) # sequence($element, `,`, $L) # sequence($element, $list) # "
             "optional($grammar, $grammar) # foreach(member(V, $list), $in item(V)) # "
             "sequence([], $element, [$int], [], $L) # ")},
      {"input", split("$list # $list # $list # `12 a` # `1,2` # ` -7` # ")},
      {"parse", split("$in phrase($grammar, $input, $L) # phrase($grammar, $input, $L) # "
                      "phrase($grammar, $input) # call_dcg($grammar, $input, $L) # ")},
      {"lists",
       split("append($list, $list, $L) # append($L, $L, $list) # append($L, [$T], $list) # "
             "append([$list, $list], $L) # member($T, $list) # member($value, $list) # "
             "memberchk($value, $list) # memberchk($key-$T, $pairs) # nth0($number, $list, $T) # "
             "nth1($number, $list, $T) # nth1($T, $list, $value) # nth0($number, $list, $T, $L) # "
             "last($list, $T) # reverse($list, $L) # select($value, $list, $L) # "
             "select($T, $list, $L) # selectchk($value, $list, $L) # "
             "select($value, $list, $value, $L) # delete($list, $value, $L) # "
             "subtract($list, $list, $L) # union($list, $list, $L) # "
             "intersection($list, $list, $L) # sum_list($list, $T) # max_list($list, $T) # "
             "min_member($T, $list) # max_member($T, $list) # numlist($number, $number, $L) # "
             "flatten([$list, $value], $L) # list_to_set($list, $L) # permutation($list, $L) # "
             "nextto($T, $T, $list) # same_length($list, $list) # subset($list, $list) # "
             "is_set($list) # proper_length($list, $T) # sumlist($list, $T) # clumped($list, $L) # "
             "length($list, $T) # max_member(@=<, $T, $list) # ")},
      {"apply",
       split("maplist($test, $list) # maplist($map, $list, $L) # maplist($map, $list, $L) # "
             "maplist($map, $list, $list) # maplist($fold, $list, $list, $L) # "
             "foldl($fold, $list, $number, $T) # foldl($fold, $list, $number, $T) # "
             "include($test, $list, $L) # exclude($test, $list, $L) # "
             "partition($test, $list, $L, $L) # convlist($map, $list, $L) # "
             "scanl($fold, $list, $number, $L) # partition(compare($value), $list, $L, $L, $L) # "
             "predsort($order, $list, $L) # map_list_to_pairs($map, $list, $L) # ")},
      {"data",
       split("option($key($T), $options) # option($key($T), $options, $value) # "
             "option($key($value), $options, $value) # select_option($key($T), $options, $L) # "
             "select_option($key($T), $options, $L, $value) # "
             "merge_options($options, $options, $L) # meta_options([E]>>(E == a), $options, $L) # "
             "pairs_keys_values($pairs, $L, $L) # pairs_keys_values($L, $list, $list) # "
             "pairs_keys($pairs, $L) # pairs_values($pairs, $L) # transpose_pairs($pairs, $L) # "
             "group_pairs_by_key($pairs, $L) # list_to_assoc($pairs, $T) # "
             "(list_to_assoc($pairs, As), get_assoc($key, As, $T)) # "
             "(list_to_assoc($pairs, At), put_assoc($value, At, $value, Au), assoc_to_list(Au, "
             "$L)) # "
             "(list_to_assoc($pairs, Av), map_assoc($map, Av, $T)) # "
             "(list_to_assoc($pairs, Aw), del_assoc($key, Aw, $T, $T)) # "
             "(list_to_assoc($pairs, Ax), gen_assoc($T, Ax, $T)) # get_assoc($key, $value, $T) # "
             "put_assoc($value, t, $value, $T) # ord_union($set, $set, $L) # "
             "ord_subtract($set, $set, $L) # ord_memberchk($value, $set) # "
             "ord_add_element($set, $value, $L) # ord_del_element($set, $value, $L) # "
             "ord_intersection($set, $set, $L) # ord_subset($set, $set) # "
             "list_to_ord_set($list, $L) # must_be($type, $value) # must_be($type, $list) # "
             "is_of_type($type, $value) # type_error($type, $value) # ")},
      {"generator",
       split("member(V, $list) # $in fact(V) # $in turn($value, V) # "
             "(member(U, $list), $in step(U, V)) # (member(V-U, $pairs)) # (fact(U), fact(V)) # "
             "call($map, $value, V) # (member(V, $list), !) # $in (fact(V), test(V)) # "
             "$in stored(V) # ")},
      {"all",
       split("findall(V, $generator, $L) # findall(V-$t, $generator, $L, $list) # "
             "forall($generator, call($test, V)) # bagof(V, $generator, $L) # "
             "bagof(V, U^$generator, $L) # setof(V, U^$generator, $L) # "
             "setof(V, $m:(U^$generator), $L) # aggregate_all(count, $generator, $T) # "
             "aggregate_all(max(V), $generator, $T) # aggregate_all(bag(V), $generator, $L) # "
             "aggregate_all(sum(V), $generator, $T) # (\\+ $generator) # once($generator) # "
             "catch($simple, error($T, _), $simple) # ")},
      {"simple",
       split(
           "$in step($value, $T) # $in turn($value, $T) # $in test($value) # "
           "$in match($value, $T) # $in match($list, $T) # $in fact($T) # $in stored($T) # "
           "call($map, $value, $T) # call($fold, $value, $value, $T) # $in via($map, $value, $T) # "
           "$in each($map, $list, $L) # $in run($simple) # $in whose($map, $T) # "
           "$in (step($value, $T), turn($value, $T)) # ")},
      {"effect",
       split(
           "$in assertz(stored($value)) # assertz($in stored($value)) # $in retract(stored($T)) # "
           "retractall($in stored(_)) # $in assertz((stored(V) :- fact(V))) # "
           "assertz(($m:stored(V) :- fact(V))) # print($value) # "
           "format(\"~w~@\", [$value, $simple]) # $in clause(fact($T), true) # "
           "clause($in step(_, _), $T) # $in context_module($T) # strip_module($in a, $T, $T) # "
           "@($simple, $m) # (Mo = $m, Mo:step($value, $T)) # "
           "(Go =.. [step, $value, $T], $in Go) # (Cl = ($map), maplist(Cl, $list, $L)) # "
           "$in hook($T) # ")},
      {"goal",
       split(
           "$simple # $simple # $simple # $lists # $lists # $in $apply # $apply # $data # $data # "
           "$in $all # $parse # $effect # ")},
  };
  return phrases.at(name);
}

const std::vector<Helper>& swi_helpers() {
  static const std::vector<Helper> helpers{
      {"fact", 1, {"~($M). ~($int).", "~($int). ~($int). ~($key).", ":- table ~/1. ~($M)."}},
      {"test",
       1,
       {"~(X) :- X @> $int.", "~(1). ~(2). ~($M).", R"(~(X) :- \+ fact(X).)",
        "~(X), integer(X) => X > 0. ~(_) => true."}},
      {"check", 1, {R"(~(X) :- X \== $int.)", "~(X) :- $in test(X), !."}, "test"},
      {"step",
       2,
       {"~(X, $M(X)).", "~(X, Y) :- integer(X), !, Y is X + $int. ~(_, $M).",
        "~(X, Y) :- ( test(X) -> Y = X ; Y = $M ).", "~(X, Y) :- last([X, $M], Y)."}},
      {"turn",
       2,
       {"~(X, X). ~(1, $M).", "~(X, Y) :- $in step(X, Y).", "~(X, Y) :- append([X], [$M], Y).",
        "~(X, X-Y) :- fact(Y)."},
       "step"},
      {"join",
       3,
       {"~(X, Y, $M(X, Y)).", "~(X, Y, Z) :- Z is X + Y + $int.", "~(X, Y, [Z|Y]) :- step(X, Z)."}},
      {"match",
       2,
       {"~([], Y) => Y = $M. ~([X|Xs], Y) => ~(Xs, Z), Y = X-Z. ~(X, Y), integer(X) => step(X, Y).",
        R"(~(1, Y) => Y = one. ~(s(X), Y), test(X) => Y = X. ~(X, Y), X = [_|Z] => Y = Z. ~(_, Y) => Y = $M.)",
        "~(X, X) => true. ~([X, X], Y) => Y = X. ~(X, Y), atomic(X) => ( Y = X ; Y = $M ).",
        R"(~(X, Y), var(X) => Y = $M. ~(s(1), Y) => Y = 1. ~(X, Y), fact(X) => Y = X. ~(X, Y), X \== 2 => turn(X, Y), !.)",
        R"(~(a, _) => fail. ~(X, Y), Z = X, Z = 1 => Y = Z. ~([X|_], Y), ( X == 1 ; X == 2 ) => Y = X. ~(X, Y), nonvar(X) => Y = $M.)"},
       "step"},
      {"via",
       3,
       {":- meta_predicate ~(2, ?, ?). ~(G, X, Y) :- call(G, X, Y).",
        "~(G, X, Y) :- call(G, X, Y).",
        ":- module_transparent ~/3. ~(G, X, Y) :- call(G, X, Z), step(Z, Y).",
        ":- meta_predicate ~(:, ?, ?). ~(M:G, X, Y) :- M:call(G, X, Z), M:step(Z, Y).",
        ":- meta_predicate ~(2, ?, ?). ~(G, X, Y), nonvar(X) => call(G, X, Y)."}},
      {"each",
       3,
       {":- meta_predicate ~(2, ?, ?). ~(_, [], []). ~(G, [X|Xs], [Y|Ys]) :- call(G, X, Y), ~(G, "
        "Xs, Ys).",
        ":- meta_predicate ~(2, +, -). ~(G, Xs, Ys) :- maplist($in via(G), Xs, Ys).",
        "~(G, Xs, Ys) :- maplist(G, Xs, Ys).",
        ":- meta_predicate ~(2, +, -). ~(G, Xs, Ys) :- findall(Y, (member(X, Xs), call(G, X, Y)), "
        "Ys)."}},
      {"run",
       1,
       {":- meta_predicate ~(0). ~(G) :- G.", "~(G) :- call(G).",
        ":- meta_predicate ~(0). ~(G) :- ( G *-> true ; fact(_) ).",
        ":- meta_predicate ~(0). ~(G) :- catch(G, error(type_error(_, _), _), true).",
        ":- module_transparent ~/1. ~(G) :- once(G)."}},
      {"whose",
       2,
       {":- meta_predicate ~(:, -). ~(M:_, M).",
        ":- meta_predicate ~(2, -). ~(G, M) :- strip_module(G, M, _).",
        "~(G, M) :- strip_module(G, M, _).",
        ":- module_transparent ~/2. ~(_, M) :- context_module(M)."}},
      {"stored",
       1,
       {":- dynamic ~/1.", ":- dynamic ~/1. ~($M).", ":- dynamic ~/1. ~(X) :- fact(X)."}},
      {"hook",
       1,
       {":- multifile ~/1. ~($M).", ":- multifile user:~/1. user:~(X) :- fact(X).", "~($M)."}},
      {"item", 3, {"~(X) --> [X].", "~(X) --> [X], { test(X) }.", "~($M(X)) --> [X], !."}},
      {"token",
       3,
       {"~(X) --> $in item(X).", "~(X), [$M] --> [X, _].", "~(X) --> [Y], { step(Y, X) }."},
       "item"},
      {"items",
       3,
       {"~([X|Xs]) --> item(X), !, ~(Xs). ~([]) --> [].",
        "~([]) --> []. ~([X|Xs]) --> call(item, X), ~(Xs)."}},
      {"twice",
       3,
       {":- meta_predicate ~(//, ?, ?). ~(G) --> G, G.", "~(G) --> G, G.",
        ":- meta_predicate ~(//, ?, ?). ~(G, S0, S) :- phrase(G, S0, S1), phrase(G, S1, S)."}},
      {"last", 2, {"~(_, $M)."}, "", true},
      {"append", 3, {"~(X, Y, [$M, X, Y])."}, "", true},
      {"member", 2, {"~($M, _). ~(X, [X|_])."}, "", true},
      {"maplist", 3, {"~(G, [X|_], [$M, Y]) :- call(G, X, Y)."}, "", true},
      {"must_be", 2, {"~(_, _) :- write($M)."}, "", true},
      {"reverse", 2, {"~(X, [$M|X])."}, "", true},
  };
  return helpers;
}

}  // namespace burnish::fuzz
