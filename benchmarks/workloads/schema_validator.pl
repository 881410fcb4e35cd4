% Checks documents against a schema, and lists what is wrong with them.
% entry: check_users(Users, Errors)
% setup: findall([name=ann, age=A, role=R, tags=[a, b, c]], (between(1, 200, I), A is I mod 160, member(R, [admin, guest, root])), Users)
% bench: check_users(Users, _)
% ideal: by_hand(Users, _)
% query: check_users(none, Errors)
% query: check_users([[], 7, [name=1, age=x, role=_, tags=[a, 2]]], Errors)
check_users(Users, Errors) :- phrase(valid(list_of(ref(user)), users, Users), Errors).

schema(user, object([ required(name, atom), required(age, between(0, 150)),
                      required(role, one_of([admin, editor, guest])), optional(tags, list_of(atom)) ])).

valid(ref(Name), At, X) --> { schema(Name, Type) }, valid(Type, At, X).
valid(atom, At, X) --> expect(atom(X), At, atom).
valid(between(Lo, Hi), At, X) --> expect((integer(X), X >= Lo, X =< Hi), At, range).
valid(one_of(Values), At, X) --> expect((atom(X), memberchk(X, Values)), At, choice).
valid(list_of(Type), At, X) --> ( { is_list(X) } -> elements(X, Type, At) ; [expected(At, list)] ).
valid(object(Fields), At, X) --> ( { is_list(X) } -> fields(Fields, X) ; [expected(At, object)] ).

expect(Test, At, What) --> ( { call(Test) } -> [] ; [expected(At, What)] ).

elements([], _, _) --> [].
elements([X|Xs], Type, At) --> valid(Type, At, X), elements(Xs, Type, At).

fields([], _) --> [].
fields([F|Fs], X) --> field(F, X), fields(Fs, X).

field(required(Key, Type), X) --> ( { memberchk(Key=V, X) } -> valid(Type, Key, V) ; [missing(Key)] ).
field(optional(Key, Type), X) --> ( { memberchk(Key=V, X) } -> valid(Type, Key, V) ; [] ).

% by hand
by_hand(Users, Errors) :- ( is_list(Users) -> h_users(Users, Errors, []) ; Errors = [expected(users, list)] ).
h_users([]) --> [].
h_users([U|Us]) --> ( { is_list(U) } -> h_user(U) ; [expected(users, object)] ), h_users(Us).
h_user(U) -->
    ( { memberchk(name=N, U) } -> ( { atom(N) } -> [] ; [expected(name, atom)] ) ; [missing(name)] ),
    (   { memberchk(age=A, U) }
    ->  ( { integer(A), A >= 0, A =< 150 } -> [] ; [expected(age, range)] )
    ;   [missing(age)]
    ),
    (   { memberchk(role=R, U) }
    ->  ( { R == admin ; R == editor ; R == guest } -> [] ; [expected(role, choice)] )
    ;   [missing(role)]
    ),
    ( { memberchk(tags=T, U) } -> ( { is_list(T) } -> h_tags(T) ; [expected(tags, list)] ) ; [] ).
h_tags([]) --> [].
h_tags([T|Ts]) --> ( { atom(T) } -> [] ; [expected(tags, atom)] ), h_tags(Ts).
