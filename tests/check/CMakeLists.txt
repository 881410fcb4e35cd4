burnish_tests(check burnish_check)
