// The report's page, which the build takes from the files beside this one.
#pragma once

#include <string_view>

namespace burnish {

extern const std::string_view page_before_data;
extern const std::string_view page_after_data;

}  // namespace burnish
