// The papers that the algorithms come from.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::papers {

inline constexpr Paper throughput{
    "Bar-Noy, Guha, Naor and Schieber",
    "Approximating the throughput of multiple machines in real-time scheduling"};
inline constexpr Paper interval_selection{
    "Chuzhoy, Ostrovsky and Rabani",
    "Approximation algorithms for the job interval selection problem and related scheduling "
    "problems"};
inline constexpr Paper budget{"Naor, Shachnai and Tamir", "Real-time scheduling with a budget"};
inline constexpr Paper completion{
    "Hall, Schulz, Shmoys and Wein",
    "Scheduling to minimize average completion time: off-line and on-line approximation "
    "algorithms"};
inline constexpr Paper machines{
    "Chuzhoy, Guha, Khanna and Naor",
    "Machine minimization for scheduling jobs with interval constraints"};

}  // namespace slotwise::papers
