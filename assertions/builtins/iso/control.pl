% Control constructs, and the predicates that call goals.

:- trust fixed([!/0, (',')/2, (;)/2, (->)/2, (\+)/1, (true)/0, fail/0, false/0, repeat/0,
    once/1, call/1, call/2, call/3, call/4, call/5, call/6, call/7, call/8, catch/3, throw/1,
    halt/0, halt/1, findall/3, bagof/3, setof/3]).

:- trust args [','(0, 0), ;(0, 0), ->(0, 0), \+(0), once(0), catch(0, ?, 0),
    findall(?, 0, ?), bagof(?, ^, ?), setof(?, ^, ?),
    call(0), call(1, ?), call(2, ?, ?), call(3, ?, ?, ?), call(4, ?, ?, ?, ?),
    call(5, ?, ?, ?, ?, ?), call(6, ?, ?, ?, ?, ?, ?), call(7, ?, ?, ?, ?, ?, ?, ?)].

:- trust comp [(true)/0, fail/0, false/0, repeat/0]
    + (sideff_free, error_free, bind_ins, binds_nothing).
:- trust comp [(true)/0, fail/0, false/0] + (eval, termin, semidet).
:- trust comp [(true)/0, repeat/0] + not_fails.
:- trust comp throw/1 + (sideff_free, termin, semidet, not_fails, binds_nothing).
:- trust success [fail/0, false/0, throw/1, halt/0, halt/1] => fail.

:- trust comp [once/1, findall/3] + semidet.
:- trust comp (\+)/1 + (semidet, binds_nothing).
:- trust comp findall(_, _, L) : fresh(L) + not_fails.
:- trust success [findall(_, _, L), bagof(_, _, L), setof(_, _, L)] => list(L).
