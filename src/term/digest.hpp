// Fingerprints of content, wide enough that equal ones can be taken to mean equal content.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace burnish {

struct Digest {
  std::uint64_t high = 0;
  std::uint64_t low = 0;

  friend auto operator<=>(const Digest&, const Digest&) = default;
  std::string hex() const;
};

// For terms and other structured content, take the digest of an ArchiveWriter's bytes.
Digest digest_of(std::string_view bytes);

}  // namespace burnish
