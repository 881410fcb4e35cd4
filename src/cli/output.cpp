#include "cli/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <system_error>
#include <utility>

namespace burnish {
namespace {

namespace fs = std::filesystem;

constexpr int max_links = 40;
constexpr mode_t new_file_mode = 0666;
constexpr mode_t permission_bits = 0777;

void require(bool succeeded) {
  if (!succeeded) throw std::system_error(errno, std::generic_category());
}

class OpenFile {
 public:
  explicit OpenFile(int descriptor) : descriptor_(descriptor) { require(descriptor >= 0); }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() {
    if (descriptor_ >= 0) ::close(descriptor_);
  }

  int descriptor() const { return descriptor_; }
  void close() { require(::close(std::exchange(descriptor_, -1)) == 0); }

 private:
  int descriptor_;
};

void write_all(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor, text.data(), text.size());
    require(count >= 0 || errno == EINTR);
    if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
  }
}

// Opens a new file beside `target`, and sets `path` to it.
int create_beside(const fs::path& target, fs::path& path) {
  for (unsigned attempt = 0;; ++attempt) {
    const std::string number = std::to_string(getpid()) + '-' + std::to_string(attempt);
    path = target.parent_path() / (".burnish-" + number + ".tmp");
    const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, new_file_mode);
    if (descriptor >= 0 || errno != EEXIST) return descriptor;
  }
}

void replace_file(const fs::path& target, std::string_view text) {
  struct stat old {};
  const bool exists = lstat(target.c_str(), &old) == 0 && S_ISREG(old.st_mode);
  if (exists) require(access(target.c_str(), W_OK) == 0);
  fs::path temporary;
  OpenFile file(create_beside(target, temporary));
  try {
    if (exists) require(fchmod(file.descriptor(), old.st_mode & permission_bits) == 0);
    write_all(file.descriptor(), text);
    require(fsync(file.descriptor()) == 0 || errno == EINVAL);
    file.close();
    require(std::rename(temporary.c_str(), target.c_str()) == 0);
  } catch (...) {
    unlink(temporary.c_str());
    throw;
  }
}

// Such a link names a file that is open already, and its text need not be a path.
bool is_descriptor_link(const fs::path& link) {
  const std::string folder = fs::canonical(fs::absolute(link).parent_path()).string();
  return folder.starts_with("/proc/") || folder == "/dev/fd";
}

fs::path follow_links(fs::path path) {
  for (int count = 0; fs::is_symlink(path) && !is_descriptor_link(path); ++count) {
    if (count == max_links) throw std::system_error(ELOOP, std::generic_category());
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

void write_to_path(const fs::path& path, std::string_view text) {
  const fs::path target = follow_links(path);
  const fs::file_status status = fs::symlink_status(target);
  if (!fs::exists(status) || fs::is_regular_file(status)) return replace_file(target, text);
  OpenFile file(open(target.c_str(), O_WRONLY | O_APPEND | O_NOCTTY));
  write_all(file.descriptor(), text);
  file.close();
}

void refuse_inputs(const fs::path& path, std::span<const std::string> inputs) {
  std::error_code missing;
  if (!fs::is_regular_file(path, missing)) return;
  for (const std::string& input : inputs) {
    if (!fs::equivalent(path, input, missing)) continue;
    throw std::runtime_error("will not write " + path.string() + ": it is the input file " + input);
  }
}

// Also of a file that is yet to be written.
fs::path real_place(const std::string& path) {
  std::error_code error;
  const fs::path whole = fs::absolute(path);
  const fs::path real = fs::weakly_canonical(whole, error);
  return error ? whole : real;
}

template <class Write>
void writing(const std::string& place, Write write) {
  try {
    write();
  } catch (const std::system_error& problem) {
    throw std::runtime_error("cannot write " + place + ": " + problem.code().message());
  }
}

}  // namespace

void refuse_clashes(std::span<const std::string> outputs, std::span<const std::string> inputs) {
  std::set<fs::path> places;
  for (const std::string& output : outputs) {
    refuse_inputs(output, inputs);
    if (!places.insert(real_place(output)).second)
      throw std::runtime_error("will not write " + output + ": it is the name of two outputs");
  }
}

void make_folder(const std::string& folder) {
  writing(folder, [&] { fs::create_directories(folder); });
}

void write_output(const std::string& path, std::string_view text,
                  std::span<const std::string> inputs) {
  if (path.empty() || path == "-" || path == "/dev/stdout") {
    return writing("to standard output", [&] { write_all(STDOUT_FILENO, text); });
  }
  refuse_inputs(path, inputs);
  writing(path, [&] { write_to_path(path, text); });
}

void write_into_folder(const std::string& folder, std::string name, std::string_view text,
                       std::span<const std::string> inputs) {
  std::ranges::replace_if(
      name, [](unsigned char byte) { return byte == '/' || byte < ' '; }, '_');
  const fs::path path = fs::path(folder) / (name + ".pl");
  refuse_inputs(path, inputs);
  make_folder(folder);
  writing(path.string(), [&] { replace_file(path, text); });
}

void write_into_folder(const std::string& folder, std::span<const ModuleText> modules,
                       std::span<const std::string> inputs) {
  for (const ModuleText& module : modules)
    refuse_inputs(fs::path(folder) / module.file_name, inputs);
  for (const ModuleText& module : modules)
    write_into_folder(folder, fs::path(module.file_name).stem().string(), module.text, inputs);
}

void finish_standard_output() {
  writing("to standard output", [] {
    errno = EIO;  // stands if an earlier write failed and nothing is left to flush
    require(std::fflush(stdout) == 0 && std::ferror(stdout) == 0);
  });
}

}  // namespace burnish
