#include "harness/gprolog_examples.hpp"

#include <filesystem>
#include <stdexcept>

#include "cli/process.hpp"

namespace burnish {

std::set<std::string> copy_gprolog_examples(const ScratchFolder& scratch, std::string_view hook) {
  std::set<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(BURNISH_GPROLOG_EXAMPLES)) {
    const std::string name = file.path().filename();
    if (name.ends_with(".pl")) {
      scratch.write(name, read_whole_file(file.path()));
      names.insert(name);
    } else if (name.ends_with(".pl.gz")) {
      const ProcessResult unpacked = run_process({{"gzip", "-dc", file.path()}});
      if (!unpacked.succeeded()) throw std::runtime_error("cannot unpack " + name);
      scratch.write(file.path().stem(), unpacked.out);
      names.insert(file.path().stem());
    }
  }
  scratch.write("hook.pl", hook);
  names.erase("hook.pl");
  names.erase("common.pl");
  return names;
}

}  // namespace burnish
