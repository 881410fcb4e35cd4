% Arithmetic. Being ground is not enough for much: 1/0 throws, and random(9) is no constant.

:- trust fixed([(is)/2, (=:=)/2, (=\=)/2, (<)/2, (=<)/2, (>)/2, (>=)/2]).

:- trust pred (X is E) => (number(X), ground(E)) + (eval, termin, semidet).
:- trust success (X is E) : intexpr(E) => integer(X).
:- trust comp (_ is E) : ground(E) + bind_ins.
:- trust comp (_ is E) : arithexpr(E) + sideff_free.
:- trust comp (_ is E) : safe_expr(E) + error_free.
:- trust comp (X is _) : fresh(X) + not_fails.

:- trust pred [X =:= Y, X =\= Y, X < Y, X =< Y, X > Y, X >= Y] => (ground(X), ground(Y))
    + (eval, termin, semidet, binds_nothing).
:- trust comp [X =:= Y, X =\= Y, X < Y, X =< Y, X > Y, X >= Y]
    : (ground(X), ground(Y)) + bind_ins.
:- trust comp [X =:= Y, X =\= Y, X < Y, X =< Y, X > Y, X >= Y]
    : (arithexpr(X), arithexpr(Y)) + sideff_free.
:- trust comp [X =:= Y, X =\= Y, X < Y, X =< Y, X > Y, X >= Y]
    : (safe_expr(X), safe_expr(Y)) + error_free.

% An expression that has the same value, or the same error, each time.
:- regtype arithexpr/1, arithexp/1.
arithexp(X) :- arithexpr(X).
arithexpr(X) :- number(X).
arithexpr(X + Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X - Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X * Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X / Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X // Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X mod Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X rem Y) :- arithexpr(X), arithexpr(Y).
arithexpr(div(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(X ** Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X ^ Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X >> Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X << Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X /\ Y) :- arithexpr(X), arithexpr(Y).
arithexpr(X \/ Y) :- arithexpr(X), arithexpr(Y).
arithexpr(xor(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(min(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(max(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(atan2(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(-(X)) :- arithexpr(X).
arithexpr(+(X)) :- arithexpr(X).
arithexpr(\(X)) :- arithexpr(X).
arithexpr(abs(X)) :- arithexpr(X).
arithexpr(sign(X)) :- arithexpr(X).
arithexpr(float(X)) :- arithexpr(X).
arithexpr(float_integer_part(X)) :- arithexpr(X).
arithexpr(float_fractional_part(X)) :- arithexpr(X).
arithexpr(truncate(X)) :- arithexpr(X).
arithexpr(round(X)) :- arithexpr(X).
arithexpr(ceiling(X)) :- arithexpr(X).
arithexpr(floor(X)) :- arithexpr(X).
arithexpr(sqrt(X)) :- arithexpr(X).
arithexpr(exp(X)) :- arithexpr(X).
arithexpr(log(X)) :- arithexpr(X).
arithexpr(sin(X)) :- arithexpr(X).
arithexpr(cos(X)) :- arithexpr(X).
arithexpr(tan(X)) :- arithexpr(X).
arithexpr(asin(X)) :- arithexpr(X).
arithexpr(acos(X)) :- arithexpr(X).
arithexpr(atan(X)) :- arithexpr(X).
arithexpr(pi).

% An expression whose value, if it has one, is an integer. Rounding is not here, because
% SWI-Prolog rounds an infinite float to itself.
:- regtype intexpr/1.
intexpr(X) :- integer(X).
intexpr(X + Y) :- intexpr(X), intexpr(Y).
intexpr(X - Y) :- intexpr(X), intexpr(Y).
intexpr(X * Y) :- intexpr(X), intexpr(Y).
intexpr(min(X, Y)) :- intexpr(X), intexpr(Y).
intexpr(max(X, Y)) :- intexpr(X), intexpr(Y).
intexpr(-(X)) :- intexpr(X).
intexpr(abs(X)) :- intexpr(X).
intexpr(sign(X)) :- intexpr(X).
intexpr(_ // _).
intexpr(_ mod _).
intexpr(_ rem _).
intexpr(div(_, _)).
intexpr(_ >> _).
intexpr(_ << _).
intexpr(_ /\ _).
intexpr(_ \/ _).
intexpr(xor(_, _)).
intexpr(\(_)).

% An expression whose evaluation cannot throw. The standard lets even a sum overflow.
:- regtype safe_expr/1.
safe_expr(X) :- number(X).
