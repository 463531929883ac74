// The two failures that are the user's to mend. Any other exception is a fault in the solver.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace slotwise {

/// The instance or an option is wrong. The message names the place, the value and the mend.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message, int job = -1, std::string field = {})
      : std::runtime_error(message), job_(job), field_(std::move(field)) {}

  /// The position of the job or edge, or -1.
  int job() const { return job_; }
  const std::string& field() const { return field_; }

 private:
  int job_;
  std::string field_;
};

/// The algorithm cannot take this instance. The message names one that can.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace slotwise
