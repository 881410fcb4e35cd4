burnish_tests(term burnish_term)
