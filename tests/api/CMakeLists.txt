burnish_tests(api burnish::burnish Threads::Threads)
