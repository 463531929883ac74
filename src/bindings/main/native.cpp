// The same interface as a native program, for profiling and for comparing the two builds:
//
//     slotwise-native solve '{"algorithm": "greedy"}' < instance.json
#include <iostream>
#include <iterator>

#include "bindings/commands.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: slotwise-native COMMAND DETAIL < SUBJECT\n";
    return 2;
  }
  std::ios::sync_with_stdio(false);
  std::string subject(std::istreambuf_iterator<char>(std::cin), {});
  std::cout << slotwise::bindings::call(argv[1], std::move(subject), argv[2]) << '\n';
}
