% A template language with fields, loops and conditions, which renders to a list of tokens.
% entry: listing_page(Title, Items, Tokens)
% setup: Title = stock, findall([name-I, count-N], (between(1, 700, I), N is I mod 4), Items)
% bench: listing_page(Title, Items, _)
% ideal: by_hand(Title, Items, _)
% query: listing_page(t, [], Tokens)
% query: listing_page(t, [[count-0], [count-2, name-pen]], Tokens)
% query: listing_page(t, [[name-pen]], Tokens)
listing_page(Title, Items, Tokens) :-
    Template = [ tag(h1, [field(title)]),
                 tag(ul, [each(items, [tag(li, [ field(name), text(': '),
                                                 if(count, [field(count), text(' left')],
                                                           [tag(b, [text('sold out')])]) ])])]) ],
    phrase(render(Template, [title-Title, items-Items]), Tokens).

render([], _) --> [].
render([Part|Parts], Data) --> part(Part, Data), render(Parts, Data).

part(text(T), _) --> [T].
part(field(Name), Data) --> { field(Name, Data, V) }, [V].
part(tag(Name, Body), Data) -->
    { atom_concat('<', Name, A), atom_concat(A, '>', Open), atom_concat('</', Name, B), atom_concat(B, '>', Close) },
    [Open], render(Body, Data), [Close].
part(if(Name, Then, Else), Data) -->
    { field(Name, Data, V) },
    ( { blank(V) } -> render(Else, Data) ; render(Then, Data) ).
part(each(Name, Body), Data) --> { field(Name, Data, Items) }, each(Items, Body).

each([], _) --> [].
each([Item|Items], Body) --> render(Body, Item), each(Items, Body).

field(Name, Data, V) :- ( memberchk(Name-W, Data) -> V = W ; V = '' ).

blank('').
blank(0).

% by hand
by_hand(Title, Items, ['<h1>', Title, '</h1>', '<ul>'|Tokens]) :- h_items(Items, Tokens).
h_items([], ['</ul>']).
h_items([Item|Items], ['<li>', Name, ': '|T]) :-
    ( memberchk(name-N, Item) -> Name = N ; Name = '' ),
    (   memberchk(count-C, Item), C \= '', C \= 0
    ->  T = [C, ' left', '</li>'|Rest]
    ;   T = ['<b>', 'sold out', '</b>', '</li>'|Rest]
    ),
    h_items(Items, Rest).
