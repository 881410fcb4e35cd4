% Shell patterns, parsed from text at each call, which count the files that are ignored.
% entry: count_ignored(Names, Count)
% setup: findall(N, (between(1, 40, _), member(N, ['main.c', 'main.o', 'test_reader.log', 'core.7', 'notes.txt'])), Names)
% bench: count_ignored(Names, _)
% ideal: by_hand(Names, _)
% query: count_ignored(['', '.o', 'core.x', 'test_.log'], N)
% query: count_ignored([_], N)
count_ignored(Names, Count) :- count(Names, ['*.o', 'test_*.lo?', 'core.[0-9]'], 0, Count).

count([], _, N, N).
count([Name|Names], Globs, N0, N) :-
    atom_chars(Name, Chars),
    ( member(Glob, Globs), matches(Glob, Chars) -> N1 is N0 + 1 ; N1 = N0 ),
    count(Names, Globs, N1, N).

matches(Glob, Chars) :- atom_chars(Glob, Text), parse(Text, Pattern), glob(Pattern, Chars).

parse([], []).
parse([*|Cs], [many|Ps]) :- !, parse(Cs, Ps).
parse([?|Cs], [one|Ps]) :- !, parse(Cs, Ps).
parse(['[', Lo, -, Hi, ']'|Cs], [range(Lo, Hi)|Ps]) :- !, parse(Cs, Ps).
parse([C|Cs], [char(C)|Ps]) :- parse(Cs, Ps).

glob([], []).
glob([char(C)|Ps], [C|Cs]) :- glob(Ps, Cs).
glob([one|Ps], [_|Cs]) :- glob(Ps, Cs).
glob([range(Lo, Hi)|Ps], [C|Cs]) :- C @>= Lo, C @=< Hi, glob(Ps, Cs).
glob([many|Ps], Cs) :- glob(Ps, Cs).
glob([many|Ps], [_|Cs]) :- glob([many|Ps], Cs).

% by hand
by_hand(Names, Count) :- h_count(Names, 0, Count).
h_count([], N, N).
h_count([Name|Names], N0, N) :-
    atom_chars(Name, Chars), ( h_ignored(Chars) -> N1 is N0 + 1 ; N1 = N0 ), h_count(Names, N1, N).
h_ignored(Cs) :- h_object(Cs).
h_ignored([t, e, s, t, '_'|Cs]) :- h_log(Cs).
h_ignored([c, o, r, e, '.', C]) :- C @>= '0', C @=< '9'.
h_object(['.', o]).
h_object([_|Cs]) :- h_object(Cs).
h_log(['.', l, o, _]).
h_log([_|Cs]) :- h_log(Cs).
