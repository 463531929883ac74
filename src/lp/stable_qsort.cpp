// GLPK is compiled to call this in place of `qsort`, whose order of ties differs between C
// libraries and would make the simplex method take different paths on different platforms.
#include <algorithm>
#include <cstring>
#include <vector>

extern "C" void slotwise_stable_qsort(void* items, std::size_t count, std::size_t size,
                                      int (*compare)(const void*, const void*)) {
  char* const bytes = static_cast<char*>(items);
  const std::vector<char> copy(bytes, bytes + count * size);
  std::vector<const char*> order(count);
  for (std::size_t i = 0; i < count; ++i) order[i] = &copy[i * size];
  std::stable_sort(order.begin(), order.end(),
                   [&](const char* a, const char* b) { return compare(a, b) < 0; });
  for (std::size_t i = 0; i < count; ++i) std::memcpy(bytes + i * size, order[i], size);
}
