% Arithmetic that SWI-Prolog and GNU Prolog have beyond the standard.

:- trust pred succ(X, Y) => (integer(X), integer(Y)) + (eval, sideff_free, termin, semidet).
:- trust pred between(L, H, X) => (integer(L), atomic(H), integer(X)) + (eval, sideff_free).
:- trust comp between(_, H, _) : integer(H) + termin.
:- trust comp between(_, _, X) : integer(X) + (termin, semidet).
:- trust comp between(L, H, X) : (integer(L), integer(H), (var(X) ; integer(X))) + error_free.

arithexpr(gcd(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(log(X, Y)) :- arithexpr(X), arithexpr(Y).
arithexpr(msb(X)) :- arithexpr(X).
arithexpr(sinh(X)) :- arithexpr(X).
arithexpr(cosh(X)) :- arithexpr(X).
arithexpr(tanh(X)) :- arithexpr(X).
arithexpr(e).
arithexpr(epsilon).

intexpr(gcd(_, _)).
intexpr(msb(_)).

% Integers grow in one system and wrap in the other; neither throws.
:- regtype safe_intexpr/1.
safe_expr(X) :- safe_intexpr(X).
safe_intexpr(X) :- integer(X).
safe_intexpr(X + Y) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(X - Y) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(X * Y) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(X /\ Y) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(X \/ Y) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(min(X, Y)) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(max(X, Y)) :- safe_intexpr(X), safe_intexpr(Y).
safe_intexpr(-(X)) :- safe_intexpr(X).
safe_intexpr(abs(X)) :- safe_intexpr(X).
