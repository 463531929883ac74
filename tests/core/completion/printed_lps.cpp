#include "completion/printed_lps.hpp"

#include <algorithm>
#include <vector>

#include "model/precedence.hpp"
#include "support/lp_optimum.hpp"

namespace slotwise::testing {
namespace {

using Terms = std::vector<lp::Term>;

double value_of(const Instance& instance, lp::Program& program) {
  return instance.units.values.to_user(lp_optimum(program));
}

}  // namespace

double completion_lp_value(const Instance& instance, bool from_first_release) {
  std::vector<Window> jobs = instance.windows;
  lp::Program program(lp::Sense::minimise);
  for (const Window& job : jobs)
    program.add_column(real(job.weight), lp::at_least(real(job.release + job.length)));
  for (const int k : topological_order(instance)) {
    for (const int j : instance.jobs[k].after) {
      program.add_row(lp::at_least(real(jobs[k].length)), {{k, 1}, {j, -1}});
      jobs[k].release = std::max(jobs[k].release, jobs[j].release + jobs[j].length);
    }
  }
  for (unsigned set = 1; set < 1U << jobs.size(); ++set) {
    Terms terms;
    Time sum = 0;
    Time squares = 0;
    Time first = from_first_release ? instance.horizon : 0;
    for (const Window& job : jobs) {
      if ((set >> job.job & 1U) == 0) continue;
      terms.push_back({job.job, real(job.length)});
      sum += job.length;
      squares += job.length * job.length;
      first = std::min(first, job.release);
    }
    program.add_row(
        lp::at_least(real(first * sum) + real(sum * sum + squares) / (2 * instance.machines)),
        terms);
  }
  return value_of(instance, program);
}

double ordering_lp_value(const Instance& instance) {
  const std::vector<Window>& jobs = instance.windows;
  const int n = count(jobs);
  lp::Program program(lp::Sense::minimise);
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) {
      const bool fixed =
          i == j || std::count(instance.jobs[j].after.begin(), instance.jobs[j].after.end(), i) > 0;
      program.add_column(real(jobs[i].length * jobs[j].weight),
                         fixed ? lp::exactly(1) : lp::at_least(0));
    }
  }
  for (int i = 0; i < n; ++i) {
    for (int j = i + 1; j < n; ++j) {
      program.add_row(lp::exactly(1), {{i * n + j}, {j * n + i}});
      for (int k = j + 1; k < n; ++k) {
        program.add_row(lp::at_most(2), {{i * n + j}, {j * n + k}, {k * n + i}});
        program.add_row(lp::at_most(2), {{j * n + i}, {k * n + j}, {i * n + k}});
      }
    }
  }
  return value_of(instance, program);
}

double time_indexed_lp_value(const Instance& instance, bool as_printed) {
  const std::vector<Window>& jobs = instance.windows;
  const Time horizon = instance.horizon;
  const auto add_ends = [&](Terms& terms, int job, Time from, Time to, double sign) {
    for (Time t = from; t <= std::min(to, horizon); ++t)
      terms.push_back({static_cast<int>(job * (horizon + 1) + t), sign});
  };
  lp::Program program(lp::Sense::minimise);
  for (const Window& job : jobs) {
    const int whole = program.add_row(lp::exactly(1));
    for (Time t = 0; t <= horizon; ++t)
      program.add_column(real(job.weight * t), {0, t < job.release + job.length ? 0.0 : 1.0},
                         {{whole}});
  }
  for (const Window& later : jobs) {
    for (const int j : instance.jobs[later.job].after) {
      for (Time t = as_printed ? jobs[j].length : 0; t <= horizon - later.length; ++t) {
        Terms terms;
        add_ends(terms, j, 0, t, 1);
        add_ends(terms, later.job, 0, t + later.length, -1);
        program.add_row(lp::at_least(0), terms);
      }
    }
  }
  for (Time t = 1; t <= horizon; ++t) {
    Terms terms;
    for (const Window& job : jobs) add_ends(terms, job.job, t, t + job.length - 1, 1);
    program.add_row(lp::at_most(instance.machines), terms);
  }
  return value_of(instance, program);
}

double interval_lp_value(const Instance& instance, bool cumulative) {
  std::vector<Time> tau{1, 1};
  while (tau.back() < instance.horizon) tau.push_back(2 * tau.back());
  const int jobs = count(instance.jobs);
  lp::Program program(lp::Sense::minimise);
  for (int job = 0; job < jobs; ++job) program.add_row(lp::exactly(1));
  for (int machine = 0; machine < instance.machines; ++machine) {
    Terms load;
    for (int l = 1; l < count(tau); ++l) {
      if (!cumulative) load.clear();
      for (const Window& way : instance.windows) {
        if (!way.runs_on(machine) || tau[l] < way.release + way.length) continue;
        load.push_back(
            {program.add_column(real(way.weight * tau[l - 1]), lp::at_least(0), {{way.job}}),
             real(way.length)});
      }
      program.add_row(lp::at_most(real(tau[l])), load);
    }
  }
  return value_of(instance, program);
}

}  // namespace slotwise::testing
