// Results of earlier runs, in a folder with a file for each key.
//
// A file gets its name only when it is whole, and holds a digest of its key, its content and the
// format. Whatever is cut short, damaged or of another version therefore counts as absent, and any
// number of threads and processes may share the folder.
#pragma once

#include <atomic>
#include <optional>
#include <string>
#include <string_view>

#include "term/digest.hpp"

namespace burnish {

class Cache {
 public:
  static constexpr unsigned format = 1;

  // `producer` names the code that computes the values: another's are not found. The folder is made
  // when it is first written to.
  Cache(std::string folder, std::string producer)
      : folder_(std::move(folder)), producer_(std::move(producer)) {}

  std::optional<std::string> find(Digest key) const;
  // Replaces the key's value. A failure costs only time, so it is counted and not thrown.
  void store(Digest key, std::string_view value) const;

  const std::string& folder() const { return folder_; }
  // The `errno` of a store that failed, or 0.
  int write_error() const { return write_error_; }

 private:
  std::string path_of(Digest key) const;
  std::string header(Digest key, std::string_view value) const;

  std::string folder_;
  std::string producer_;
  mutable std::atomic<int> write_error_ = 0;
  mutable std::atomic<unsigned> writes_ = 0;
};

}  // namespace burnish
