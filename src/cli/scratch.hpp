// A temporary folder for the files that another program is given.
#pragma once

#include <string>
#include <string_view>

namespace burnish {

// Removed, with all that is in it, on destruction. Throws std::system_error if the disk refuses.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  const std::string& path() const { return path_; }
  // Returns the file's full path. `name` may hold folders.
  std::string write(const std::string& name, std::string_view text) const;

 private:
  std::string path_;
};

// Both throw std::system_error on failure.
std::string read_whole_file(const std::string& path);
void write_whole_file(const std::string& path, std::string_view text);

}  // namespace burnish
