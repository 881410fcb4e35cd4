% A Forth with a dictionary of defined words, which sums the squares of odd numbers.
% entry: odd_squares(N, Sum)
% setup: N = 500
% bench: odd_squares(N, _)
% ideal: by_hand(N, _)
% query: odd_squares(0, S)
% query: odd_squares(3, 10)
% query: odd_squares(2.5, S)
odd_squares(N, Sum) :- words([main], [N], [Sum]).

definition(square, [dup, *]).
definition(odd, [2, mod, 1, =]).
definition(add_under, [rot, +, swap]).
definition(main, [0, swap, while([dup, 0, >], [dup, odd, if([dup, square, add_under], []), 1, -]), drop]).

words([], S, S).
words([W|Ws], S0, S) :- word(W, S0, S1), words(Ws, S1, S).

word(N, S, [N|S]) :- integer(N), !.
word(if(Then, Else), [F|S0], S) :- !, ( F =\= 0 -> words(Then, S0, S) ; words(Else, S0, S) ).
word(while(Test, Body), S0, S) :-
    !,
    words(Test, S0, [F|S1]),
    ( F =\= 0 -> words(Body, S1, S2), word(while(Test, Body), S2, S) ; S = S1 ).
word(W, S0, S) :- definition(W, Body), !, words(Body, S0, S).
word(W, S0, S) :- primitive(W, S0, S), !.
word(W, _, _) :- throw(cannot_run(W)).

primitive(dup, [A|S], [A, A|S]).
primitive(drop, [_|S], S).
primitive(swap, [A, B|S], [B, A|S]).
primitive(rot, [A, B, C|S], [C, A, B|S]).
primitive(+, [B, A|S], [C|S]) :- C is A + B.
primitive(-, [B, A|S], [C|S]) :- C is A - B.
primitive(*, [B, A|S], [C|S]) :- C is A * B.
primitive(mod, [B, A|S], [C|S]) :- C is A mod B.
primitive(=, [B, A|S], [F|S]) :- ( A =:= B -> F = -1 ; F = 0 ).
primitive(>, [B, A|S], [F|S]) :- ( A > B -> F = -1 ; F = 0 ).

% by hand
by_hand(N, Sum) :- h_loop(N, 0, Sum).
h_loop(N, S0, S) :-
    (   N > 0
    ->  ( N mod 2 =:= 1 -> S1 is S0 + N * N ; S1 = S0 ), M is N - 1, h_loop(M, S1, S)
    ;   S = S0
    ).
