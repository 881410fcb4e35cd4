// Integers of any size and rationals. They stand apart so that few files need GMP's header.
#pragma once

#include <gmpxx.h>

#include "term/store.hpp"

namespace burnish {

Term make_integer(Store& store, const mpz_class& value);
// Gives an integer where the denominator is 1.
Term make_rational(Store& store, mpq_class value);

mpz_class integer_value(Term integer);
mpq_class rational_value(Term integer_or_rational);

}  // namespace burnish
