// The papers that the algorithms come from.
#pragma once

#include "algorithm/algorithm.hpp"

namespace slotwise::papers {

inline constexpr Paper throughput{
    "Bar-Noy, Guha, Naor and Schieber",
    "Approximating the throughput of multiple machines in real-time scheduling",
    "SIAM Journal on Computing", 2001};
inline constexpr Paper interval_selection{
    "Chuzhoy, Ostrovsky and Rabani",
    "Approximation algorithms for the job interval selection problem and related scheduling "
    "problems",
    "Mathematics of Operations Research", 2006};
inline constexpr Paper budget{"Naor, Shachnai and Tamir", "Real-time scheduling with a budget",
                              "Algorithmica", 2007};
inline constexpr Paper completion{
    "Hall, Schulz, Shmoys and Wein",
    "Scheduling to minimize average completion time: off-line and on-line approximation "
    "algorithms",
    "Mathematics of Operations Research", 1997};
inline constexpr Paper machines{
    "Chuzhoy, Guha, Khanna and Naor",
    "Machine minimization for scheduling jobs with interval constraints",
    "IEEE Symposium on Foundations of Computer Science", 2004};

inline constexpr Paper algorithm_design{"Kleinberg and Tardos", "Algorithm Design",
                                        "Addison-Wesley", 2005};
inline constexpr Paper moore{
    "Moore", "An n job, one machine sequencing algorithm for minimizing the number of late jobs",
    "Management Science", 1968};
inline constexpr Paper lawler_moore{
    "Lawler and Moore",
    "A functional equation and its application to resource allocation and sequencing problems",
    "Management Science", 1969};
inline constexpr Paper schrage{
    "Schrage", "A proof of the optimality of the shortest remaining processing time discipline",
    "Operations Research", 1968};
inline constexpr Paper jackson{
    "Jackson", "Scheduling a production line to minimize maximum tardiness",
    "Management Science Research Project, University of California, Los Angeles", 1955};
inline constexpr Paper graham_lists{"Graham", "Bounds for certain multiprocessing anomalies",
                                    "Bell System Technical Journal", 1966};
inline constexpr Paper graham_longest{"Graham", "Bounds on multiprocessing timing anomalies",
                                      "SIAM Journal on Applied Mathematics", 1969};
inline constexpr Paper unrelated_machines{
    "Lenstra, Shmoys and Tardos",
    "Approximation algorithms for scheduling unrelated parallel machines",
    "Mathematical Programming", 1990};
inline constexpr Paper gasoline{
    "Berger, Bonifaci, Grandoni and Schäfer",
    "Budgeted matching and budgeted matroid intersection via the gasoline puzzle",
    "Mathematical Programming", 2011};

}  // namespace slotwise::papers
