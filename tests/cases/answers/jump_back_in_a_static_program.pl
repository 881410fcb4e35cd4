% The rest of a static program is no growing term, even after a jump back.
% entry: run(N, S)
% query: run(4, S)
% query: run(0, S)
% absent: label(
% absent: go(
run(N, S) :- Code = [label(top), stop_at_zero, add, decrement, go(top)], steps(Code, Code, N-0, S).
steps([I|Is], Code, State, S) :- step(I, Is, Code, State, S).
step(label(_), Is, Code, State, S) :- steps(Is, Code, State, S).
step(stop_at_zero, Is, Code, N-A, S) :- ( N =:= 0 -> S = A ; steps(Is, Code, N-A, S) ).
step(add, Is, Code, N-A, S) :- B is A + N, steps(Is, Code, N-B, S).
step(decrement, Is, Code, N-A, S) :- M is N - 1, steps(Is, Code, M-A, S).
step(go(L), _, Code, State, S) :- from(Code, L, Is), steps(Is, Code, State, S).
from([I|Is], L, Rest) :- ( I = label(L) -> Rest = Is ; from(Is, L, Rest) ).
