// Puts remarks into words.
#pragma once

#include <span>

#include "api/explanation.hpp"
#include "syntax/settings.hpp"
#include "unfold/remarks.hpp"

namespace burnish {

// Each thing once, in source order.
std::vector<Explanation> explain_remarks(Store& store, const SyntaxSettings& syntax,
                                         std::span<const Remark> remarks);

}  // namespace burnish
