#pragma once

#include <optional>

#include "capture/Recorder.h"
#include "capture/Tape.h"
#include "capture/Transcription.h"

namespace drumbridge {

/// Keeps the notes against the host's timeline, to be refined, dragged out or saved. For any thread
/// but the audio thread.
class Capture {
 public:
  /// The standalone app has no transport, so its capture keeps time itself, at 120 BPM.
  enum class Clock { host, own };

  struct Summary {
    bool isOn;
    bool isRecording;
    bool canRefine;
    bool canUndo;
    std::optional<float> progress;  ///< Of Refine or of a dropped file, from 0 to 1.
    int revision;                   ///< Changes with the take.
  };

  Capture(Services& services, Clock clock);

  void add(const Heard& heard);

  void setOn(bool isOn);
  Summary summary() const;
  Take take() const;

  /// Hears the captured audio again in the background. Like `transcribe`, it switches the capture
  /// off, or the next playback would overwrite the better notes.
  void refine(const Hearing& hearing);
  /// Replaces the take with the notes of a file, from bar 1 at the host's present tempo.
  void transcribe(const juce::File& file, const Hearing& hearing);
  void cancel() { jobs_.cancelAll(); }

  void clear();
  /// Swaps back the take from before the last clear, refine or file.
  void undo();

  juce::var toJson() const;
  void restore(const juce::var& json);

 private:
  struct Contents {
    Take take;
    std::shared_ptr<Tape> tape;
  };

  void record(const Heard& heard);
  Heard onOwnClock(Heard heard);
  void replace(Contents contents);
  void changed();

  Services& services_;
  const Clock clock_;
  bool isOn_;
  Contents contents_;
  std::optional<Contents> before_;
  Recorder recorder_;
  HostPosition latest_;
  std::optional<HostPosition> ownPosition_;
  float progress_ = 0;
  int revision_ = 0;
  Jobs jobs_;
};

}  // namespace drumbridge
