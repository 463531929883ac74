#include "examples/example.hpp"

#include "model/text.hpp"

namespace slotwise::examples {

DraftJob& add_job(Draft& draft, std::string id, std::vector<DraftWindow> windows) {
  bool per_machine = true;
  for (int i = 1; i < count(windows); ++i) {
    per_machine &= windows[0].machine != any_machine && windows[i].machine > windows[i - 1].machine;
  }
  for (int i = 0; i < count(windows) && !per_machine; ++i) windows[i].listed = i;
  return draft.jobs.emplace_back(DraftJob{.id = {std::move(id)}, .windows = std::move(windows)});
}

DraftJob& add_next_job(Draft& draft, std::vector<DraftWindow> windows) {
  return add_job(draft, text("J", count(draft.jobs) + 1), std::move(windows));
}

}  // namespace slotwise::examples
