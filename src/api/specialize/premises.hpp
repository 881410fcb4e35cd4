// Digests of what the work on a module is given, rather than asks for. Structures are taken apart
// by structured bindings, so that a new member cannot be left out unnoticed.
#pragma once

#include "api/specialize/module_work.hpp"
#include "term/digest.hpp"

namespace burnish {

Digest digest_of_options(const SpecializeRequest& request);
Digest digest_of_assertions(const AssertionTable& assertions);
Digest digest_of_task(const ModuleTask& task);

}  // namespace burnish
