% A decoder of packets, driven by a description of their fields.
% entry: packets(Bytes, Packets)
% setup: findall(B, (between(1, 200, I), L is I mod 256, member(B, [202, 1, L, 0, 0, 1, L, 3, 10, 20, 30, 0])), Bytes)
% bench: packets(Bytes, _)
% ideal: by_hand(Bytes, _)
% query: packets([202, 0, 5, 0, 0, 0, 9, 1, 7, 0], P)
% query: packets([201], P)
% query: packets([202, 0, x, 0], P)
layout([magic(202), field(port, unsigned(2)), field(sequence, unsigned(4)),
        field(payload, counted(unsigned(1), unsigned(1))), skip(1)]).

packets(Bytes, Packets) :- layout(Layout), all(Layout, Packets, Bytes, []).

all(Layout, [P|Ps]) --> parts(Layout, P), !, all(Layout, Ps).
all(_, []) --> [].

parts([], []) --> [].
parts([magic(B)|Ps], Fs) --> [B], parts(Ps, Fs).
parts([skip(N)|Ps], Fs) --> { length(Bytes, N) }, bytes(Bytes), parts(Ps, Fs).
parts([field(Name, Type)|Ps], [Name=V|Fs]) --> value(Type, V), parts(Ps, Fs).

value(unsigned(N), V) --> [B], { M is N - 1 }, digits(M, B, V).
value(counted(Count, Type), Vs) --> value(Count, N), items(N, Type, Vs).

digits(0, V, V) --> !.
digits(N, V0, V) --> [B], { V1 is V0 << 8 + B, M is N - 1 }, digits(M, V1, V).
items(0, _, []) --> !.
items(N, Type, [V|Vs]) --> value(Type, V), { M is N - 1 }, items(M, Type, Vs).
bytes([]) --> [].
bytes([B|Bs]) --> [B], bytes(Bs).

% by hand
by_hand(Bytes, Packets) :- h_all(Packets, Bytes, []).
h_all([[port=P, sequence=S, payload=Vs]|Ps]) -->
    [202, A, B, C, D, E, F, N],
    { P is A << 8 + B, S is ((C << 8 + D) << 8 + E) << 8 + F },
    h_items(N, Vs), [_], !, h_all(Ps).
h_all([]) --> [].
h_items(0, []) --> !.
h_items(N, [V|Vs]) --> [V], { M is N - 1 }, h_items(M, Vs).
