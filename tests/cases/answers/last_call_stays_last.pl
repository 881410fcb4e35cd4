% A loop that hands back parts still runs in constant space.
% dialect: swi
% entry: run(N, R)
% query: set_prolog_flag(stack_limit, 2000000), run(300000, R)
% absent: state(
run(N, R) :- loop(N, state(0, up), S), S = state(R, _).

loop(0, S, S) :- !.
loop(N, state(A, D), S) :- B is A + N, M is N - 1, turn(D, E), loop(M, state(B, E), S).
turn(up, down).
turn(down, up).
