% dialect: swi
% entry: run(N)
% query: set_prolog_flag(stack_limit, 16000000), run(3000000)
run(N) :- loop(N, down).
loop(N, _) :- done(N), !.
loop(N, How) :- step(How, N, M), loop(M, How).
done(0).
step(down, N, M) :- M is N - 1.
step(up, N, M) :- M is N + 1.
