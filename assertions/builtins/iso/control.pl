% Control constructs, and the predicates that call goals.
