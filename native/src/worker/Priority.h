#pragma once

#include "os/System.h"

namespace drumbridge {

/// The priority of the thread that holds it; asks the system only for a change.
class Priority {
 public:
  void setRealTime(bool wanted) {
    if (wanted != isRealTime_) os::setRealTimePriority(wanted);
    isRealTime_ = wanted;
  }

 private:
  bool isRealTime_ = false;
};

}  // namespace drumbridge
