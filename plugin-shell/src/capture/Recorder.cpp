#include "capture/Recorder.h"

namespace drumbridge {
namespace {

// Several of the monitor's largest reports.
constexpr std::size_t kRememberedStretches = 2048;

Moment momentOf(const HostPosition& position, double sampleRate) {
  return {static_cast<double>(position.sample) / sampleRate, position.quarters};
}

}  // namespace

bool Recorder::record(const Heard& heard, Take& take) {
  follow(heard, take);
  bool fits = true;
  for (const Hit& hit : heard.hits) fits &= place(hit, heard.sampleRate, take);
  while (recent_.size() > kRememberedStretches) recent_.pop_front();
  return fits;
}

void Recorder::follow(const Heard& heard, Take& take) {
  const double rate = heard.sampleRate;
  // Erasing looks at every note, so it is done once for each run of chunks.
  for (auto first = heard.chunks.begin(); first != heard.chunks.end();) {
    auto last = first;
    while (last + 1 != heard.chunks.end() && last->leadsTo(last[1].position)) ++last;
    const bool goesOn = !recent_.empty() && recent_.back().leadsTo(first->position);
    const int pass = goesOn ? recent_.back().pass : newPass();
    if (first->position.playing) {
      take.erase(momentOf(first->position, rate),
                 momentOf(last->position.after(last->frameCount, rate), rate), pass);
    }
    for (; first != last + 1; ++first) {
      const HostPosition& at = first->position;
      if (at.playing) take.mark({momentOf(at, rate), at.bpm, at.numerator, at.denominator, pass});
      recent_.push_back({*first, pass});
    }
  }
}

bool Recorder::place(const Hit& hit, double sampleRate, Take& take) const {
  const auto stretch = std::find_if(recent_.rbegin(), recent_.rend(), [&](const Played& played) {
    return played.inputSample <= hit.inputSample;
  });
  if (!hit.played || stretch == recent_.rend() || !stretch->position.playing) return true;
  const HostPosition at =
      stretch->position.after(hit.inputSample - stretch->inputSample, sampleRate);
  if (at.sample < 0) return true;
  return take.add(
      {momentOf(at, sampleRate), hit.piece, hit.note, hit.velocity, hit.channel, stretch->pass});
}

}  // namespace drumbridge
