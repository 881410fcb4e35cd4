#include "syntax/operators.hpp"
