#include <doctest/doctest.h>

#include <fstream>
#include <sstream>

#include "completion/classes.hpp"
#include "support/promises.hpp"
#include "support/shared_folder.hpp"

namespace slotwise::testing::smith_test {
namespace {

TEST_CASE("smith is optimal on one machine, and keeps its guarantee on several") {
  for (const int machines : {1, 2, 3}) check_class("smith", {.machines = machines});
}

TEST_CASE("smith leaves no machine idle while a job is available") {
  const Instance instance = from_json(R"({"objective": "completion", "jobs": [
      {"length": 10}, {"release": 1, "length": 1, "weight": 100}]})");
  const Result result = run("smith", instance);
  CHECK(value_of(instance, result) == 1110);
  CHECK_FALSE(result.guarantee.has_value());
}

TEST_CASE("smith reproduces the published answers to the Stanford job lists" *
          doctest::skip(!shared_folder())) {
  for (const auto& [name, optimum] :
       {std::pair("17_160", 16'931'310.0), std::pair("41_10000", 67'126'434'067.0)}) {
    std::stringstream json;
    json << std::ifstream(std::string(shared_folder()) + "/real/stanford-jobs-" + name + ".json")
                .rdbuf();
    const Instance instance = from_json(json.str());
    const Result result = run("smith", instance);
    CHECK(value_of(instance, result) == optimum);
    CHECK(result.status == Status::optimal);
  }
}

}  // namespace
}  // namespace slotwise::testing::smith_test
