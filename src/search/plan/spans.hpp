// The local search keeps one run for each job, from its start to its end, pauses included: a span.
#pragma once

#include <string_view>
#include <vector>

#include "algorithm/incumbent.hpp"
#include "search/plan/losses.hpp"

namespace slotwise::search {

std::vector<Run> spans_of(const Instance& instance, const Schedule& schedule);
Schedule schedule_of(const Instance& instance, const std::vector<Run>& spans);

/// Numbers the machines that are in use from 0 up, in their order.
void close_ranks(std::vector<Run>& spans);

/// The incumbent's value as a loss; the largest `Value` where there is no schedule.
Value loss_of(const Instance& instance, const Incumbent& incumbent);

/// Offers valid spans to the incumbent, unless they are no better.
void offer_spans(const Losses& losses, std::vector<Run> spans, std::string_view source,
                 Incumbent& incumbent);

}  // namespace slotwise::search
