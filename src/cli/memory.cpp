// The command's `operator new`. Burnish makes and drops millions of small objects, so each thread
// keeps a free list for each size, and all come from one range of addresses that has huge pages
// once the run is large. Where that range cannot be had, and for large objects, it is `malloc`.
#if !defined(BURNISH_SANITIZED) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>

namespace burnish {
namespace {

constexpr std::size_t granule = alignof(std::max_align_t);
constexpr std::size_t block_size = std::size_t{16} << 10U;
constexpr std::size_t huge_page = std::size_t{2} << 20U;
constexpr std::size_t largest_pooled = huge_page;
constexpr std::size_t range_size = std::size_t{16} << 30U;
// A run that stays below this would pay for clearing a huge page, and gain nothing.
constexpr std::size_t with_small_pages = 2 * huge_page;

// Sizes go up by a granule at first, and then by this many steps for each doubling.
constexpr unsigned step_bits = 3;
constexpr std::size_t steps = std::size_t{1} << step_bits;

constexpr std::size_t class_of(std::size_t size) {
  const std::size_t granules = (size - (size != 0 ? 1 : 0)) / granule;
  if (granules < 2 * steps) return granules;
  const std::size_t shift = std::bit_width(granules) - step_bits - 1;
  return shift * steps + (granules >> shift);
}

constexpr std::size_t size_of_class(std::size_t index) {
  if (index < 2 * steps) return (index + 1) * granule;
  return ((steps + index % steps + 1) << (index / steps - 1)) * granule;
}

constexpr std::size_t class_count = class_of(largest_pooled) + 1;
static_assert(class_count <= UINT8_MAX);
static_assert([] {
  for (std::size_t index = 0; index < class_count; ++index) {
    const std::size_t size = size_of_class(index);
    if (class_of(size) != index || class_of(size + 1) != index + 1) return false;
  }
  return true;
}());

struct FreeObject {
  FreeObject* next;
};

struct SizeClass {
  FreeObject* freed = nullptr;
  char* unused = nullptr;  // the rest of its newest blocks
  std::size_t room = 0;
};

// The first allocation sets these two, before there is a second thread.
constinit char* range_start = nullptr;
constinit std::size_t range_length = 0;
constinit std::atomic<std::size_t> range_used = 0;
constinit std::array<std::uint8_t, range_size / block_size> class_of_block{};
constinit thread_local std::array<SizeClass, class_count> size_classes{};

std::size_t round_up(std::size_t value, std::size_t unit) {
  return (value + unit - 1) / unit * unit;
}

char* next_huge_page(void* address) {
  const auto number = reinterpret_cast<std::uintptr_t>(address);
  return static_cast<char*>(address) + (round_up(number, huge_page) - number);
}

// Under a limit on memory, the range would use up the limit.
bool reserve_range() {
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return false;
  }
  void* const start = mmap(nullptr, range_size + huge_page, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return false;
  range_start = next_huge_page(start);
  range_length = range_size;
  madvise(range_start + with_small_pages, range_size - with_small_pages, MADV_HUGEPAGE);
  return true;
}

bool add_blocks(std::size_t index) {
  static const bool has_range = reserve_range();
  if (!has_range) return false;
  const std::size_t length = round_up(size_of_class(index), block_size);
  const std::size_t offset = range_used.fetch_add(length, std::memory_order_relaxed);
  if (offset + length > range_size) return false;
  // Objects start in the first block only: there is one, or they are smaller than a block.
  class_of_block[offset / block_size] = static_cast<std::uint8_t>(index);
  size_classes[index].unused = range_start + offset;
  size_classes[index].room = length;
  return true;
}

void* from_malloc(std::size_t size) {
  void* const memory = std::malloc(std::max<std::size_t>(size, 1));
  if (memory == nullptr) throw std::bad_alloc();
  if (size >= 2 * huge_page) {
    char* const first = next_huge_page(memory);
    const auto rest = static_cast<std::size_t>(static_cast<char*>(memory) + size - first);
    madvise(first, rest / huge_page * huge_page, MADV_HUGEPAGE);
  }
  return memory;
}

[[gnu::noinline]] void* allocate_unused(std::size_t size) {
  if (size > largest_pooled) return from_malloc(size);
  const std::size_t index = class_of(size);
  const std::size_t length = size_of_class(index);
  SizeClass& pool = size_classes[index];
  if (pool.room < length && !add_blocks(index)) return from_malloc(size);
  pool.room -= length;
  return std::exchange(pool.unused, pool.unused + length);
}

void* allocate(std::size_t size) {
  if (size > largest_pooled) return allocate_unused(size);
  FreeObject*& freed = size_classes[class_of(size)].freed;
  return freed == nullptr ? allocate_unused(size) : std::exchange(freed, freed->next);
}

void release(void* memory) {
  const std::uintptr_t offset =
      reinterpret_cast<std::uintptr_t>(memory) - reinterpret_cast<std::uintptr_t>(range_start);
  if (offset >= range_length) return std::free(memory);
  FreeObject*& freed = size_classes[class_of_block[offset / block_size]].freed;
  freed = new (memory) FreeObject{freed};
}

}  // namespace
}  // namespace burnish

// The standard library's forms for arrays and without exceptions call these.
void* operator new(std::size_t size) { return burnish::allocate(size); }
void operator delete(void* memory) noexcept { burnish::release(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { burnish::release(memory); }

#endif
