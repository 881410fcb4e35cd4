% A table of routes with parameters, which picks a handler for each request.
% entry: dispatch(Requests, Actions)
% setup: findall(R, (between(1, 150, I), member(R, [request(get, [users, I]), request(post, [users, I, posts]), request(get, [files, a, b]), request(put, [nowhere]), request(get, [])])), Requests)
% bench: dispatch(Requests, _)
% ideal: by_hand(Requests, _)
% query: dispatch([request(get, [users, me]), request(delete, [users, 7])], A)
% query: dispatch([request(M, P)], A)
routes([ route([get], [], home),
         route([get], [lit(users)], list_users),
         route([get, delete], [lit(users), int], user),
         route([get, post], [lit(users), int, lit(posts)], posts),
         route([get], [lit(files), rest], file) ]).

dispatch([], []).
dispatch([Request|Requests], [Action|Actions]) :-
    routes(Routes), pick(Routes, Request, Action), dispatch(Requests, Actions).

pick([], _, not_found).
pick([route(Methods, Pattern, Handler)|Routes], request(Method, Path), Action) :-
    (   memberchk(Method, Methods), segments(Pattern, Path, Values)
    ->  Action =.. [Handler, Method|Values]
    ;   pick(Routes, request(Method, Path), Action)
    ).

segments([], [], []).
segments([lit(S)|Ps], [S|Ss], Vs) :- segments(Ps, Ss, Vs).
segments([int|Ps], [S|Ss], [S|Vs]) :- integer(S), segments(Ps, Ss, Vs).
segments([rest], Ss, [Ss]).

% by hand
by_hand([], []).
by_hand([request(M, Path)|Requests], [A|As]) :-
    (   M = get, Path = [] -> A = home(M)
    ;   M = get, Path = [users] -> A = list_users(M)
    ;   ( M = get ; M = delete ), Path = [users, I], integer(I) -> A = user(M, I)
    ;   ( M = get ; M = post ), Path = [users, I, posts], integer(I) -> A = posts(M, I)
    ;   M = get, Path = [files|Rest] -> A = file(M, Rest)
    ;   A = not_found
    ),
    by_hand(Requests, As).
