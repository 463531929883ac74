# Under emcmake this builds the WebAssembly module; otherwise, the native tests and a native program.
# `scripts/libraries.js` puts GLPK's source and the header-only libraries under build/deps.
cmake_minimum_required(VERSION 3.20)
project(slotwise C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(DEPS ${CMAKE_SOURCE_DIR}/build/deps)
option(SLOTWISE_SANITIZE "Build natively with the address and undefined-behaviour sanitizers" ON)
option(SLOTWISE_BATCHES "Compile several sources at once: faster from scratch, slower after an edit" ON)

# Fused multiply-adds round differently, and platforms must agree.
add_compile_options(-ffp-contract=off)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mnontrapping-fptoint -mbulk-memory -msign-ext -fwasm-exceptions)
  # Older Emscripten turns inlining off with -Os, which makes C++ several times slower.
  add_compile_options(-Os -sINLINING_LIMIT=0 -DNDEBUG)
  # The module should not tell where it was built.
  add_compile_options(-fmacro-prefix-map=${CMAKE_SOURCE_DIR}/=)
endif()

file(GLOB_RECURSE GLPK_SOURCES ${DEPS}/glpk/src/*.c)
list(FILTER GLPK_SOURCES EXCLUDE REGEX "proxy/main\\.c$")
file(GLOB GLPK_FOLDERS LIST_DIRECTORIES true ${DEPS}/glpk/src/*)
list(FILTER GLPK_FOLDERS EXCLUDE REGEX "\\.[a-z]+$")
add_library(glpk STATIC ${GLPK_SOURCES} src/lp/stable_qsort.cpp)
target_include_directories(glpk PRIVATE ${GLPK_FOLDERS})
target_include_directories(glpk SYSTEM PUBLIC ${DEPS}/glpk/src)
# Without gettimeofday, GLPK's time limit counts in whole seconds.
target_compile_options(glpk PRIVATE -w "$<$<COMPILE_LANGUAGE:C>:-Dqsort=slotwise_stable_qsort>"
  -DHAVE_SYS_TIME_H -DHAVE_GETTIMEOFDAY -DHAVE_UNISTD_H)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare)
if(NOT EMSCRIPTEN)
  # GLPK's error hook throws through its frames.
  target_compile_options(glpk PRIVATE -O2 -fexceptions)
  if(SLOTWISE_SANITIZE)
    add_compile_options(-Og -g1 -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
  else()
    add_compile_options(-O2 -g1)
  endif()
endif()

file(GLOB_RECURSE CORE_SOURCES CONFIGURE_DEPENDS src/*.cpp)
list(FILTER CORE_SOURCES EXCLUDE REGEX "/src/(bindings/main/|lp/stable_qsort)")

add_library(core INTERFACE)
target_include_directories(core INTERFACE src)
target_include_directories(core SYSTEM INTERFACE ${DEPS}/include)
target_link_libraries(core INTERFACE glpk)
add_library(core-objects OBJECT ${CORE_SOURCES})
target_link_libraries(core-objects PRIVATE core)
set(CORE_OBJECTS $<TARGET_OBJECTS:core-objects>)

# Most of the time to compile or lint a source goes on the standard headers. So sources are either
# compiled in batches, or one by one with those headers precompiled.
if(SLOTWISE_BATCHES)
  include(scripts/batches.cmake)
  compile_in_batches(core-objects)
else()
  target_precompile_headers(core-objects PRIVATE <algorithm> <array> <cmath> <functional> <map>
    <memory> <numeric> <optional> <queue> <set> <span> <string> <vector>)
  target_compile_options(core-objects PRIVATE $<$<CXX_COMPILER_ID:Clang>:-fpch-instantiate-templates>)
endif()

if(EMSCRIPTEN)
  add_executable(slotwise src/bindings/main/wasm.cpp ${CORE_OBJECTS})
  # Embind has a thread-local variable, which clang 14 cannot link with bulk memory but no threads.
  target_compile_options(slotwise PRIVATE -mno-bulk-memory)
  target_link_libraries(slotwise PRIVATE core)
  target_link_options(slotwise PRIVATE -O2 -msimd128 -fwasm-exceptions --bind
    # Each growth of the memory sets off JavaScript's garbage collector, so it grows in long strides.
    -sINITIAL_MEMORY=32mb -sMEMORY_GROWTH_GEOMETRIC_STEP=1
    -sMODULARIZE -sENVIRONMENT=web,worker -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2gb
    # Engines optimise a hot function for its next call, so a large one must not be merged into a
    # caller that runs once. This also packs smaller.
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=40
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sTOTAL_STACK=5mb -sEXPORTED_RUNTIME_METHODS=HEAPU8)
else()
  add_executable(slotwise-native src/bindings/main/native.cpp ${CORE_OBJECTS})
  target_link_libraries(slotwise-native PRIVATE core)

  # A program for each folder of tests, so that they build and run apart.
  enable_testing()
  file(GLOB TEST_SUPPORT CONFIGURE_DEPENDS tests/core/support/*.cpp)
  add_library(test-support STATIC ${TEST_SUPPORT})
  target_include_directories(test-support PUBLIC tests/core)
  target_link_libraries(test-support PUBLIC core)
  file(GLOB SUITES CONFIGURE_DEPENDS RELATIVE ${CMAKE_SOURCE_DIR}/tests/core tests/core/*)
  list(FILTER SUITES EXCLUDE REGEX "^support$|\\.")
  foreach(suite ${SUITES})
    file(GLOB SUITE_SOURCES CONFIGURE_DEPENDS tests/core/${suite}/*.cpp)
    add_executable(test-${suite} ${SUITE_SOURCES} ${CORE_OBJECTS})
    # Each file of tests has a namespace of its own, so any of them can share a batch.
    set_target_properties(test-${suite} PROPERTIES UNITY_BUILD ${SLOTWISE_BATCHES} UNITY_BUILD_BATCH_SIZE 6)
    list(FILTER SUITE_SOURCES EXCLUDE REGEX "_test\\.cpp$")
    set_source_files_properties(${SUITE_SOURCES} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    # Test cases expand to much code that runs once.
    target_compile_options(test-${suite} PRIVATE -O0)
    target_link_libraries(test-${suite} PRIVATE test-support core)
    add_test(NAME ${suite} COMMAND test-${suite})
  endforeach()
endif()
