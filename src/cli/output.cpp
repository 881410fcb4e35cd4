#include "cli/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "cli/interruption.hpp"
#include "term/descriptor.hpp"

namespace burnish {
namespace {

namespace fs = std::filesystem;

constexpr int max_links = 40;
constexpr mode_t new_file_mode = 0666;
constexpr mode_t permission_bits = 0777;

void require(bool succeeded) {
  if (!succeeded) throw std::system_error(errno, std::generic_category());
}

// The next content of a file, which lies beside it under another name until it is committed.
class StagedFile {
 public:
  explicit StagedFile(fs::path target) : target_(std::move(target)) {}
  StagedFile(const StagedFile&) = delete;
  StagedFile& operator=(const StagedFile&) = delete;
  ~StagedFile() {
    if (!temporary_.empty()) unlink(temporary_.c_str());
  }

  // Files that are staged together need different numbers.
  void write(std::string_view text, std::size_t number) {
    struct stat old {};
    const bool is_known = lstat(target_.c_str(), &old) == 0;
    if (is_known && S_ISDIR(old.st_mode)) throw std::system_error(EISDIR, std::generic_category());
    const bool is_file = is_known && S_ISREG(old.st_mode);
    if (is_file) require(access(target_.c_str(), W_OK) == 0);
    Descriptor file = create(number);
    if (is_file) require(fchmod(file.get(), old.st_mode & permission_bits) == 0);
    require(write_all(file.get(), text));
    require(fsync(file.get()) == 0 || errno == EINVAL);
    require(file.close());
  }

  void commit() {
    require(std::rename(temporary_.c_str(), target_.c_str()) == 0);
    temporary_.clear();
  }

  const fs::path& target() const { return target_; }

 private:
  Descriptor create(std::size_t number) {
    for (;; ++number) {
      const fs::path path =
          target_.parent_path() / fmt::format(".burnish-{}-{}.tmp", getpid(), number);
      Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL, new_file_mode));
      require(file.is_open() || errno == EEXIST);
      if (!file.is_open()) continue;
      temporary_ = path;
      return file;
    }
  }

  fs::path target_;
  fs::path temporary_;
};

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

bool is_standard_output(const std::string& path) {
  return path.empty() || path == "-" || path == "/dev/stdout";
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

void refuse_clashes(std::span<const Output> outputs, std::span<const std::string> inputs) {
  std::set<fs::path> places;
  for (const Output& output : outputs) {
    if (is_standard_output(output.path)) continue;
    refuse_inputs(output.path, inputs);
    if (!places.insert(real_place(output.path)).second)
      throw std::runtime_error("will not write " + output.path + ": it is the name of two outputs");
  }
}

// Gives false for a stream, which cannot be replaced.
bool stage(const Output& output, std::deque<StagedFile>& staged) {
  const fs::path target = output.follows_links ? follow_links(output.path) : fs::path(output.path);
  const fs::file_status status = fs::symlink_status(target);
  if (output.follows_links && (fs::is_other(status) || fs::is_symlink(status))) return false;
  const std::size_t number = staged.size();
  staged.emplace_back(target).write(output.text, number);
  return true;
}

// Gives the outputs that are no files.
std::vector<Output> replace_files(std::span<const Output> outputs) {
  const DeferredInterruptions interruptions;
  std::vector<Output> streams;
  std::deque<StagedFile> staged;
  for (const Output& output : outputs) {
    writing(output.path, [&] {
      if (is_standard_output(output.path) || !stage(output, staged)) streams.push_back(output);
    });
    throw_if_interrupted();
  }
  for (StagedFile& file : staged) writing(file.target(), [&] { file.commit(); });
  return streams;
}

void write_stream(const Output& output) {
  if (is_standard_output(output.path))
    return writing("to standard output", [&] { require(write_all(STDOUT_FILENO, output.text)); });
  writing(output.path, [&] {
    Descriptor file(open(output.path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY));
    require(file.is_open() && write_all(file.get(), output.text) && file.close());
  });
}

}  // namespace

Output output_in_folder(const std::string& folder, const ModuleText& module) {
  std::string name = module.file_name;
  std::ranges::replace_if(
      name, [](unsigned char byte) { return byte == '/' || byte < ' '; }, '_');
  return {fs::path(folder) / name, module.text, false};
}

void write_outputs(std::span<const Output> outputs, std::span<const std::string> inputs,
                   const std::string& folder) {
  refuse_clashes(outputs, inputs);
  if (!folder.empty()) writing(folder, [&] { fs::create_directories(folder); });
  for (const Output& stream : replace_files(outputs)) write_stream(stream);
}

void write_output(const std::string& path, std::string_view text,
                  std::span<const std::string> inputs) {
  const Output output{path, text};
  write_outputs({&output, 1}, inputs);
}

void finish_standard_output() {
  writing("to standard output", [] {
    errno = EIO;  // stands if an earlier write failed and nothing is left to flush
    require(std::fflush(stdout) == 0 && std::ferror(stdout) == 0);
  });
}

}  // namespace burnish
