% Builds a prefix code for a text, encodes the text and decodes it again.
% entry: round_trip(Text, Size, Decoded)
% setup: findall(C, (between(1, 800, I), C is 97 + (I * I mod 31) * (I mod 5) mod 26), Text)
% bench: round_trip(Text, _, _)
% query: round_trip([], Size, D)
% query: round_trip([a, b, a, c], Size, D)
round_trip(Text, Size, Decoded) :-
    msort(Text, Sorted), runs(Sorted, Leaves), keysort(Leaves, Queue), build(Queue, Tree),
    Tree = node(_, _),
    findall(Symbol-Code, path(Tree, Symbol, Code), Table),
    encode(Text, Table, Bits), length(Bits, Size),
    decode(Bits, Tree, Decoded).

runs([], []).
runs([X|Xs], [N-leaf(X)|Runs]) :- run(Xs, X, 1, N, Rest), runs(Rest, Runs).

run([Y|Ys], X, N0, N, Rest) :- X == Y, !, N1 is N0 + 1, run(Ys, X, N1, N, Rest).
run(Rest, _, N, N, Rest).

build([_-Tree], Tree) :- !.
build([A-L, B-R|Queue0], Tree) :- W is A + B, place(Queue0, W, node(L, R), Queue), build(Queue, Tree).

place([V-U|Queue0], W, T, [V-U|Queue]) :- V =< W, !, place(Queue0, W, T, Queue).
place(Queue, W, T, [W-T|Queue]).

path(leaf(X), X, []).
path(node(L, _), X, [0|Bits]) :- path(L, X, Bits).
path(node(_, R), X, [1|Bits]) :- path(R, X, Bits).

encode([], _, []).
encode([X|Xs], Table, Bits) :- memberchk(X-Code, Table), append(Code, Rest, Bits), encode(Xs, Table, Rest).

decode([], _, []).
decode([B|Bs], Tree, [X|Xs]) :- symbol(Tree, [B|Bs], X, Rest), decode(Rest, Tree, Xs).

symbol(leaf(X), Bits, X, Bits).
symbol(node(L, R), [B|Bits], X, Rest) :- branch(B, L, R, T), symbol(T, Bits, X, Rest).

branch(0, L, _, L).
branch(1, _, R, R).
