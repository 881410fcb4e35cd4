#include "term/digest.hpp"

#include <fmt/core.h>

// Inlined, so that the command has one library less to load when it starts.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace burnish {

std::string Digest::hex() const { return fmt::format("{:016x}{:016x}", high, low); }

Digest digest_of(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return {hash.high64, hash.low64};
}

}  // namespace burnish
