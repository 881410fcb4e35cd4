burnish_tests(unfold burnish_unfold)
