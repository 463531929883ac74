// Finds an algorithm's proof and its LP, and writes them out on one run.
#pragma once

#include "why/sheet.hpp"

namespace slotwise::why {

inline constexpr int most_jobs = 150;
inline constexpr int most_machines = 50;

/// Whether the instance is small enough for a proof to be drawn on it.
bool is_drawable(const Instance& instance);

/// Adds the picture, the lines and the LP, or a note that says why not. `why` has its optimum.
void write(const Subject& subject, const std::optional<Guarantee>& guarantee, Why& why);

/// For a run that has nothing to draw: the note, and the LP's formulas.
void write_without_run(const Instance& instance, const Algorithm& algorithm, std::string note,
                       Why& why);

}  // namespace slotwise::why
