% Five houses, each with a colour, a nation, a pet, a drink and a sport.
zebra(Street) :-
    Street = [h(_,norway,_,_,_), _, h(_,_,_,milk,_), _, _],
    on(h(red,england,_,_,_), Street),
    on(h(_,spain,dog,_,_), Street),
    on(h(green,_,_,coffee,_), Street),
    on(h(_,ukraine,_,tea,_), Street),
    left_of(h(ivory,_,_,_,_), h(green,_,_,_,_), Street),
    on(h(_,_,snails,_,chess), Street),
    on(h(yellow,_,_,_,golf), Street),
    beside(h(_,_,_,_,rugby), h(_,_,fox,_,_), Street),
    beside(h(_,_,_,_,golf), h(_,_,horse,_,_), Street),
    on(h(_,_,_,juice,tennis), Street),
    on(h(_,japan,_,_,judo), Street),
    beside(h(_,norway,_,_,_), h(blue,_,_,_,_), Street),
    on(h(_,_,zebra,_,_), Street),
    on(h(_,_,_,water,_), Street).
on(House, [House|_]).
on(House, [_|Houses]) :- on(House, Houses).
left_of(Left, Right, [Left,Right|_]).
left_of(Left, Right, [_|Houses]) :- left_of(Left, Right, Houses).
beside(A, B, Street) :- left_of(A, B, Street).
beside(A, B, Street) :- left_of(B, A, Street).
