// Goals that are made from a text with slots: state, constraints, lambdas, grammars and the like.
#include <array>
#include <cctype>

#include "random/generator.hpp"

namespace burnish::fuzz {
namespace {

// Each line is `swi`, `gnu` or `all`, and a goal. In it,
//     $t $i $l $s $c   are a term, an integer, a list, a symbol and a closure
//     $k               is a variable that is in use
//     $T $I            are new variables for a term and an integer
//     $1 $2 $3         are variables of the line's own
//     $G $E            are some goals, and a choice
//     @name            is a predicate of library.cpp
constexpr std::string_view mutations = R"(
all $1 = cell($t, $i), $G, setarg(1, $1, $t), $T = $1
all $1 = cell($s), $2 = $1, setarg(1, $1, $i), $G, arg(1, $2, $T)
all $1 = cell(0), ( $E, setarg(1, $1, $s), $G ; true ), $1 = cell($T)
all $1 = $k, ( compound($1), $1 \= [_|_], arg(1, $1, $2), atomic($2) -> setarg(1, $1, $s) ; true )
all @cell($s, $1), @same($1, $2), $G, @fill($2, $i), @cell($T, $1)
all @cell($i, $1), call($c, $1, $2), @fill($1, $s), $T = $2
all @cell($s, $1), @cell($s, $2), @fill($1, $i), ( $1 == $2 -> $T = $1 ; $T = $2 )
all @cell($s, $1), copy_term($1, $2), @fill($1, $i), $T = $2
all @cell(0, $1), @each(@tag($1), $l, $T), @fill($1, $s)
swi $1 = n(0), ( $G, arg(1, $1, $2), succ($2, $3), nb_setarg(1, $1, $3), fail ; arg(1, $1, $I) )
gnu $1 = n(0), ( $G, arg(1, $1, $2), succ($2, $3), setarg(1, $1, $3, false), fail ; $1 = n($I) )
swi @cell($s, $1), duplicate_term($1, $2), nb_setarg(1, $2, $t), $T = $1-$2
swi b_setval(v, $t), $G, b_getval(v, $T)
swi nb_setval(w, $t), $G, nb_getval(w, $T)
swi @cell($s, $1), b_setval(v, $1), b_getval(v, $2), @fill($2, $i), $T = $1
gnu g_assign(v, $t), $G, g_read(v, $T)
gnu g_link(w, $t), $G, g_read(w, $T)
gnu g_assignb(v, $i), ( $G, g_assignb(v, $s), fail ; g_read(v, $T) )
all assertz((@made($1) :- call($c, $t, $1))), @made($T), !
all ( retract(@noted($T)) ; true )
all ( clause(@noted($T), true) ; true )
all findall($1, retract(@noted($1)), $T)
all forall($E, assertz(@noted($t)))
)";

constexpr std::string_view higher_order = R"(
swi maplist([$1, $2]>>($G, $2 = $1-$t), $l, $T)
swi call([$1, $2]>>($2 = g($1, $k)), $t, $T)
swi $3 = $k, call({$3}/[$1, $2]>>($G, $2 = g($1, $3)), $t, $T)
swi foldl([$1, $2, $3]>>($3 is $1 + $2 + $i), $l, $i, $I)
swi include([$1]>>($1 = $k), $l, $T)
swi $1 = [$2]>>($2 = $t), $G, call($1, $T), call($1, $T)
swi @each([$1, $2]>>call($c, $1, $2), $l, $T)
swi forall($E, call([]>>$G))
swi apply($c, [$t, $T])
swi ignore($G)
swi not(not($G))
swi aggregate_all(count, $G, $I)
swi aggregate_all(max($1), @elem($1, $l), $T)
swi limit(2, $G)
swi findnsols(2, $t, $G, $T)
swi with_output_to(atom($T), $G)
swi call_cleanup(once($G), write(c))
swi setup_call_cleanup(write(s), $G, write(c))
swi catch_with_backtrace($G, ball($T), true)
swi @kind($t, $T)
swi catch(@strict($t, $T), error(existence_error(_, _), _), true)
all findall($t, $G, $T, $l)
all phrase(([$T], {$G}, ( [$t] ; [] )), [$t|$l], $T)
all phrase((( [$T], ! ; [] ), \+ [$t]), $l, $T)
all phrase(( [$i] -> {$G} ; call(@peek, $T) ), $l, $T)
all phrase(@runs($T), $l)
all $1 = ( @peek($T) ; {$G} ), phrase($1, $l, $T)
all copy_term($t, $1), numbervars($1, 0, $I), $T = $1
all ( subsumes_term($t, $t) -> write(y) ; write(n) )
all format(' ~w~n', [$s])
swi format(atom($T), '~d-~a', [$i, $s])
)";

constexpr std::string_view constraints = R"(
swi dif($k, $t)
swi dif($1, $s), $E, @same($1, $t), $T = $1
swi freeze($k, write(z))
swi freeze($1, $G), $G, $1 = $s
swi when(nonvar($k), $T = $s)
swi when(?=($k, $t), write(q))
swi @mark($k), $G
swi dif($T, $s), copy_term($k, $T)
gnu fd_domain($1, 0, 2), $2 #= $1 + 1, $G, fd_labeling([$1]), $I = $2
gnu fd_domain($1, 0, 1), ( var($1) -> write(v) ; write(f) ), @elem($1, [1, 0, 2]), $I = $1
gnu fd_domain([$1, $2], 0, 1), $1 #\= $2, @same($1, $i), ( integer($2) -> $T = $2 ; $T = no )
)";

constexpr std::size_t system_length = 4;

}  // namespace

Node Generator::stateful_goal() { return form_among(mutations); }
Node Generator::higher_order_goal() { return form_among(higher_order); }
Node Generator::constrained_goal() { return form_among(constraints); }

Node Generator::form_among(std::string_view lines) {
  std::vector<std::string_view> fitting;
  for (std::size_t at = 1; at < lines.size(); at = lines.find('\n', at) + 1) {
    const std::string_view line = lines.substr(at, lines.find('\n', at) - at);
    if (line.starts_with("all") || line.starts_with("swi") == (sample_.dialect == Dialect::swi))
      fitting.push_back(line.substr(system_length));
  }
  const std::string_view text = dice_.pick(fitting);
  const std::array own{new_variable(), new_variable(), new_variable()};
  Node made = goal("( ");
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '$') {
      const char slot = text[++at];
      made.args.push_back(std::isdigit(slot) != 0 ? own.at(slot - '1') : fill_slot(slot));
      made.name += name_hole;
    } else if (text[at] == '@') {
      use(std::string(text.substr(at + 1, text.find_first_of("(,", at) - at - 1)));
    } else {
      made.name += text[at];
    }
  }
  made.name += " )";
  return made;
}

// A form may skip or undo any of its parts, so what one binds has no type.
Node Generator::fill_slot(char slot) {
  if (slot == 'G' || slot == 'E') {
    const std::size_t mark = open_scope();
    Node made = slot == 'G' ? goals(1, 2) : choice();
    close_scope(mark);
    return made;
  }
  if (slot == 'T' || slot == 'I') return bind(slot == 'T' ? Type::term : Type::integer);
  if (slot == 'k') return known(Type::term);
  if (slot == 'i') return value(Type::integer);
  if (slot == 'l') return value(Type::list);
  if (slot == 's') return value(Type::symbol);
  return slot == 'c' ? value(Type::closure) : value(Type::term, 1);
}

// What is sorted is ground, since the order of unbound variables is outside the promise.
Node Generator::grouping() {
  const bool sorts = dice_.chance(50);
  const std::size_t mark = open_scope();
  const Node generator = conjunction({choice(), goals(0, 1)});
  const Node key = value(Type::term, 1);
  const Node item = value(Type::term, 1);
  close_scope(mark);
  const Node group = dice_.chance(60) ? bind(Type::term) : new_variable();
  std::map<std::string, int> inside;
  for (const Node& part : {generator, key, item}) count_variables(part, inside);
  std::vector<Node> hidden;
  for (const auto& [name, count] : inside) hidden.push_back(variable(name));
  const Node sorted = list({group, sorts ? item : data("a")});
  const Node made = goal(std::string(sorts ? "setof" : "bagof") + "(%, %^(%, % = %, ground(%)), %)",
                         {item, list(hidden), generator, group, key, sorted, bind(Type::term)});
  return dice_.chance(50) ? sealed(made) : goal(";", {sealed(made), goal("true")});
}

}  // namespace burnish::fuzz
