#include "bundle/BundleTest.h"

namespace drumbridge::test {
namespace {

class Transports : public BundleTest {
 protected:
  Transports() { track.transport.offline = true; }

  /// Stops with the first note on and its note-off still to come.
  void playIntoFirstNote() {
    while (track.events.empty() && track.samplesToEnd() > 0) track.playBlock(kBlockSamples);
    ASSERT_FALSE(everyNoteEnds(track.events));
  }

  const Audio audio = groove(3);
  Track track = readyTrack(bundle(), audio);
};
FOR_BUNDLES(Transports, "vst3", "lv2");

TEST_P(Transports, StopEndsEveryNote) {
  playIntoFirstNote();
  track.transport.playing = false;
  track.play(audio.samples(0.2));
  EXPECT_TRUE(everyNoteEnds(track.events));
}

TEST_P(Transports, LocateLeavesNoNoteFromTheOldPosition) {
  playIntoFirstNote();
  track.transport.timelineSample = eighthNote(4) - audio.samples(0.05);
  track.play(audio.samples(0.05 + 0.025));
  const std::int64_t locatedAt = track.outputSamples;
  track.transport.timelineSample = audio.length();
  track.play(audio.samples(0.5));
  EXPECT_TRUE(everyNoteEnds(track.events));
  for (const Note& event : between(track.events, locatedAt)) EXPECT_EQ(event.velocity, 0);
}

TEST_P(Transports, EachPassGivesTheSameNotesWhateverCameBefore) {
  const Notes expected = commandLineNotes(audio);
  for (const std::int64_t before : {1, 777, 20'011}) {
    track.transport.timelineSample = eighthNote(4);
    track.play(before);
    EXPECT_TRUE(sameNotes(render(track), expected)) << before;
  }
}

TEST_P(Transports, PreRollBeforeTheTimelineStartsKeepsFramesInPlace) {
  track.transport.timelineSample = -1234;
  track.playToEnd();
  const Notes first = shifted(track.recordedNotes(), -1234);
  const Notes expected = commandLineNotes(audio);
  EXPECT_NEAR(first.at(0).sample, expected.at(0).sample, audio.samples(0.001));
  EXPECT_NEAR(first.back().sample, expected.back().sample, audio.samples(0.001));
}

TEST_P(Transports, LoopKeepsTheHitJustBeforeItsEnd) {
  Audio loop = audio;
  const std::int64_t length = eighthNote(4) + audio.samples(0.025);
  for (auto& channel : loop.channels) channel.resize(static_cast<std::size_t>(length));
  const Notes expected = commandLineNotes(loop);
  track.transport.looping = true;
  for (int pass = 0; pass < 4; ++pass) {
    track.transport.timelineSample = 0;
    track.play(length);
  }
  track.transport.playing = false;
  track.play(audio.samples(0.2));
  EXPECT_TRUE(everyNoteEnds(track.events));
  // LV2 has no flag for a loop, so there it takes a second jump to know one.
  for (int pass = GetParam() == "lv2" ? 1 : 0; pass < 3; ++pass) {
    const Notes notes = shifted(track.recordedNotes(), -pass * length);
    EXPECT_TRUE(sameNotes(between(notes, 0, length), expected)) << pass;
  }
}

TEST_P(Transports, BypassMutesTheNotesAndKeepsLatencyAndAudio) {
  const int latencySamples = track.plugin().latencySamples();
  playIntoFirstNote();
  const std::int64_t bypassedAt = track.outputSamples;
  track.transport.bypassed = true;
  track.play(audio.samples(1));
  EXPECT_TRUE(everyNoteEnds(track.events));
  for (const Note& event : between(track.events, bypassedAt)) EXPECT_EQ(event.velocity, 0);
  EXPECT_EQ(track.plugin().latencySamples(), latencySamples);

  const std::int64_t resumedAt = track.outputSamples - latencySamples;
  track.transport.bypassed = false;
  track.playToEnd();
  EXPECT_TRUE(isDelayedCopy(track, audio, latencySamples));
  EXPECT_TRUE(sameNotes(between(track.recordedNotes(), resumedAt),
                        between(commandLineNotes(audio), resumedAt)));
}

TEST_P(Transports, StopLocateAndLoopAddNoClick) {
  std::vector<float> played;
  for (const auto& [start, playing] :
       {std::pair{11'000, true}, {30'000, true}, {0, false}, {24'300, true}}) {
    track.transport.timelineSample = start;
    track.transport.playing = playing;
    track.play(5000);
    for (int i = 0; i < 5000; ++i) played.push_back(playing ? audio.channels[0][start + i] : 0);
  }
  const int latencySamples = track.plugin().latencySamples();
  played.resize(played.size() - static_cast<std::size_t>(latencySamples));
  EXPECT_TRUE(isDelayedCopy(track, {audio.sampleRate, {played}}, latencySamples));
}

}  // namespace
}  // namespace drumbridge::test
