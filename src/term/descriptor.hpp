#pragma once

#include <string_view>
#include <utility>

namespace burnish {

// Owns an open file of the system, or none. Where a function gives false, `errno` says why.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  int get() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  bool close();

 private:
  int number_;
};

bool write_all(int descriptor, std::string_view bytes);

}  // namespace burnish
