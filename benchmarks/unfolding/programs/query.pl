% A join of two tables of 25 made-up districts: those whose densities are within 5% of each other.
query([First, Denser, Second, Sparser]) :-
    density(First, Denser), density(Second, Sparser),
    Denser > Sparser, Low is 20 * Denser, High is 21 * Sparser, Low < High.

density(District, Density) :-
    people(District, People), area(District, Area), Density is People * 100 // Area.

people(d1, 4098). people(d2, 2336). people(d3, 6261). people(d4, 7966). people(d5, 1273).
people(d6, 415). people(d7, 7887). people(d8, 4449). people(d9, 4039). people(d10, 3341).
people(d11, 7904). people(d12, 8004). people(d13, 6706). people(d14, 2667). people(d15, 3999).
people(d16, 2684). people(d17, 8771). people(d18, 6588). people(d19, 448). people(d20, 1249).
people(d21, 2811). people(d22, 901). people(d23, 5135). people(d24, 708). people(d25, 4614).

area(d1, 1986). area(d2, 2486). area(d3, 2994). area(d4, 1637). area(d5, 2975).
area(d6, 1798). area(d7, 1667). area(d8, 2413). area(d9, 1871). area(d10, 599).
area(d11, 1547). area(d12, 449). area(d13, 196). area(d14, 606). area(d15, 2077).
area(d16, 938). area(d17, 1106). area(d18, 2802). area(d19, 1836). area(d20, 2616).
area(d21, 1283). area(d22, 1775). area(d23, 2127). area(d24, 1630). area(d25, 2401).
