// One self-contained web page that shows a specialization beside its source.
#pragma once

#include <string>

#include "api/specialize.hpp"

namespace burnish {

// The request for `result` must have asked for a trace.
std::string html_report(const SpecializeResult& result);

}  // namespace burnish
