// What the engines of one unit have replied, by the digest of all that they had been told. With a
// cache, it is one file, whose key is the unit's content.
#pragma once

#include <map>
#include <mutex>

#include "analysis/modular/units.hpp"

namespace burnish::modular {

// Any thread may use it.
class Journal {
 public:
  // Unless it `trusts_cache`, it only writes there.
  Journal(const Job& job, const Unit& unit, bool trusts_cache)
      : job_(job), unit_(unit), is_loaded_(job.cache == nullptr || !trusts_cache) {}

  // Stays in place while the journal lives. Null if there is none.
  const std::string* find(Digest history);
  void add(Digest history, std::string bytes);
  void save() const;

 private:
  struct Record {
    std::string bytes;
    std::uint64_t age = 0;  // times that the file was written without a use of it
  };

  void load();

  const Job& job_;
  const Unit& unit_;
  std::mutex lock_;
  std::map<Digest, Record> records_;
  bool is_loaded_;
  bool has_grown_ = false;
};

}  // namespace burnish::modular
