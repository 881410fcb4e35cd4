% Distances from one node of a weighted graph, with a sorted list as the frontier.
% entry: distances(Graph, Start, Distances)
% setup: Start = 0, findall(N-[A-3, B-5, C-9], (between(0, 59, N), A is (N + 1) mod 60, B is N * 7 mod 60, C is (N * 11 + 4) mod 60), Graph)
% bench: distances(Graph, Start, _)
% query: distances([], a, D)
% query: distances([a-[b-1, c-5], b-[c-1, a-1]], a, D)
% query: distances([a-[b-far]], a, D)
distances(Graph, Start, Distances) :- visit([0-Start], Graph, [], Done), reverse(Done, Distances).

visit([], _, Done, Done).
visit([_-Node|Frontier], Graph, Done0, Done) :- known(Node, Done0), !, visit(Frontier, Graph, Done0, Done).
visit([D-Node|Frontier0], Graph, Done0, Done) :-
    neighbours(Node, Graph, Edges),
    relax(Edges, D, Frontier0, Frontier),
    visit(Frontier, Graph, [Node-D|Done0], Done).

known(Node, [Node-_|_]) :- !.
known(Node, [_|Done]) :- known(Node, Done).

neighbours(Node, Graph, Edges) :- member(Node-Edges, Graph), !.
neighbours(_, _, []).

relax([], _, Frontier, Frontier).
relax([To-Weight|Edges], D, Frontier0, Frontier) :-
    Far is D + Weight, enter(Frontier0, Far-To, Frontier1), relax(Edges, D, Frontier1, Frontier).

enter([], Entry, [Entry]).
enter([D-N|Rest], E-M, [E-M, D-N|Rest]) :- E < D.
enter([D-N|Rest], E-M, [D-N|More]) :- E >= D, enter(Rest, E-M, More).
