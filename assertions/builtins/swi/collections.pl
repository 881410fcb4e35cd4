% SWI-Prolog's libraries of lists, pairs, options, sets, trees, heaps and graphs.

:- trust comp [append/2, nth0/4, nth1/4, nextto/3, selectchk/3, select/4, selectchk/4,
    same_length/2, proper_length/2, numlist/3, list_to_set/2, is_set/1, subset/2, union/3,
    intersection/3, max_member/2, min_member/2, clumped/2,
    pairs_keys/2, pairs_values/2, pairs_keys_values/3, transpose_pairs/2, group_pairs_by_key/2,
    option/2, option/3, select_option/3, select_option/4, merge_options/3]
    + (eval, sideff_free).
:- trust comp sumlist/2 + eval.
:- trust pred numlist(L, H, R) => (integer(L), integer(H), ground(R), list(R)) + (termin, semidet).
:- trust comp [option/2, option/3] + semidet.
:- trust comp last(L, _) : list(L) + semidet.

:- trust args [prefix/2, max_member(2, ?, ?), min_member(2, ?, ?), predsort(3, ?, ?),
    map_list_to_pairs(2, ?, ?), include(1, ?, ?), exclude(1, ?, ?), convlist(2, ?, ?),
    partition(1, ?, ?, ?), partition(2, ?, ?, ?, ?),
    foldl(3, ?, ?, ?), foldl(4, ?, ?, ?, ?), foldl(5, ?, ?, ?, ?, ?), foldl(6, ?, ?, ?, ?, ?, ?),
    scanl(3, ?, ?, ?), scanl(4, ?, ?, ?, ?), dict_options/2].

:- trust comp [is_ordset/1, list_to_ord_set/2, ord_empty/1, ord_memberchk/2, ord_add_element/3,
    ord_del_element/3, ord_selectchk/3, ord_disjoint/2, ord_intersect/2, ord_intersection/2,
    ord_intersection/3, ord_intersection/4, ord_seteq/2, ord_subset/2, ord_subtract/3,
    ord_symdiff/3, ord_union/2, ord_union/3, ord_union/4] + sideff_free.

:- trust comp [empty_assoc/1, is_assoc/1, get_assoc/3, get_assoc/5, put_assoc/4, gen_assoc/3,
    del_assoc/4, del_min_assoc/4, del_max_assoc/4, min_assoc/3, max_assoc/3, list_to_assoc/2,
    ord_list_to_assoc/2, assoc_to_list/2, assoc_to_keys/2, assoc_to_values/2] + sideff_free.
:- trust args [map_assoc(1, ?), map_assoc(2, ?, ?)].

:- trust args [rb_new/1, rb_empty/1, is_rbtree/1, rb_lookup/3, rb_insert/4, rb_insert_new/4,
    rb_update/4, rb_update/5, rb_delete/3, rb_delete/4, rb_del_min/4, rb_del_max/4, rb_min/3,
    rb_max/3, rb_next/4, rb_previous/4, rb_in/3, rb_keys/2, rb_visit/2, rb_size/2,
    list_to_rbtree/2, ord_list_to_rbtree/2, rb_apply(?, ?, 2, ?), rb_fold(3, ?, ?, ?),
    rb_map(?, 1), rb_map(?, 2, ?)].

:- trust args [empty_heap/1, singleton_heap/3, add_to_heap/4, get_from_heap/4, delete_from_heap/4,
    min_of_heap/3, heap_size/2, heap_to_list/2, list_to_heap/2, merge_heaps/3].

:- trust args [vertices_edges_to_ugraph/3, vertices/2, edges/2, add_vertices/3, del_vertices/3,
    add_edges/3, del_edges/3, neighbors/3, neighbours/3, reachable/3, top_sort/2,
    transitive_closure/2, transpose_ugraph/2, ugraph_union/3].
