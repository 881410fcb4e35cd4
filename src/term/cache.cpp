#include "term/cache.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>

#include "term/descriptor.hpp"

namespace burnish {
namespace {

constexpr mode_t cache_file_mode = 0666;

// Only a regular file, since a pipe or a device in its place might never end.
std::optional<std::string> whole_file(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC));
  struct stat status {};
  if (!file.is_open() || fstat(file.get(), &status) != 0 || !S_ISREG(status.st_mode))
    return std::nullopt;
  std::string bytes(status.st_size, '\0');
  std::size_t done = 0;
  while (done < bytes.size()) {
    const ssize_t count = read(file.get(), bytes.data() + done, bytes.size() - done);
    if (count <= 0) break;
    done += count;
  }
  bytes.resize(done);
  return bytes;
}

}  // namespace

std::string Cache::path_of(Digest key) const { return folder_ + '/' + key.hex(); }

std::string Cache::header(Digest key, std::string_view value) const {
  const Digest seal = digest_of(key.hex() + digest_of(value).hex() + producer_);
  return fmt::format("burnish cache {} {}\n", format, seal.hex());
}

std::optional<std::string> Cache::find(Digest key) const {
  std::optional<std::string> bytes = whole_file(path_of(key));
  const std::size_t end = bytes ? bytes->find('\n') : std::string::npos;
  if (!bytes || end == std::string::npos) return std::nullopt;
  const std::string_view all = *bytes;
  if (all.substr(0, end + 1) != header(key, all.substr(end + 1))) return std::nullopt;
  bytes->erase(0, end + 1);
  return bytes;
}

void Cache::store(Digest key, std::string_view value) const {
  std::error_code problem;
  std::filesystem::create_directories(folder_, problem);
  if (problem) return write_error_.store(problem.value());
  std::string temporary;
  int number = -1;
  do {
    temporary = fmt::format("{}.{}-{}.tmp", path_of(key), getpid(), writes_++);
    number = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, cache_file_mode);
  } while (number < 0 && errno == EEXIST);
  Descriptor file(number);
  if (file.is_open() && write_all(file.get(), header(key, value).append(value)) && file.close() &&
      std::rename(temporary.c_str(), path_of(key).c_str()) == 0) {
    return;
  }
  write_error_ = errno;
  if (number >= 0) unlink(temporary.c_str());
}

}  // namespace burnish
