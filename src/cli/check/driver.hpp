// The Prolog text of the driver, built in from the .pl files of this folder.
#pragma once

#include <string_view>

namespace burnish {

extern const std::string_view swi_driver;
extern const std::string_view gnu_driver;

}  // namespace burnish
