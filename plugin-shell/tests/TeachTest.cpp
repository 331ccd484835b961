#include "support/Material.h"

namespace drumbridge::test {
namespace {

constexpr std::size_t kRide = 10;

/// Teaches a lane with the built-in sound of another piece, so that no model would play it there.
void teach(Studio& studio, std::size_t lane, std::size_t soundOf) {
  studio.plugin().teacher().start(lane);
  studio.play(strokes(soundOf, {0.9f, 0.5f, 0.7f, 0.4f, 0.8f, 0.6f}));
  studio.plugin().teacher().stop();
  studio.settle();
}

std::vector<int> keysPlayedFor(Studio& studio, std::size_t soundOf) {
  std::vector<int> keys;
  for (const Note& note : studio.play(strokes(soundOf, {0.75f, 0.45f})).notes)
    keys.push_back(note.note);
  return keys;
}

}  // namespace

TEST(Teach, CountsTheHitsAsTheyCome) {
  Studio studio;
  Teacher& teacher = studio.plugin().teacher();
  teacher.start(kSnare);
  for (int count = 1; count <= 3; ++count) {
    studio.play(strokes(kSnare, {0.7f}));
    studio.play(Samples(kRate / 4));
    EXPECT_EQ(teacher.summary().hitsInTake, count);
  }
  EXPECT_FALSE(teacher.summary().hasKit);
  teacher.stop();
  studio.settle();
  EXPECT_EQ(teacher.summary().examples[kSnare], 3);
  EXPECT_TRUE(studio.notice().contains("needs 5")) << studio.notice();
}

TEST(Teach, PlaysTheTaughtSoundsAndKeepsTheIgnoredSilent) {
  Studio studio;
  teach(studio, kRide, kKick);
  teach(studio, kKick, kSnare);
  teach(studio, Teacher::kIgnore, kClosedHat);
  EXPECT_EQ(keysPlayedFor(studio, kKick), (std::vector{51, 51}));
  EXPECT_EQ(keysPlayedFor(studio, kSnare), (std::vector{36, 36}));
  EXPECT_EQ(keysPlayedFor(studio, kClosedHat), std::vector<int>{});
}

TEST(Teach, UndoesTakesAndClearing) {
  Studio studio;
  Teacher& teacher = studio.plugin().teacher();
  const std::vector<int> untaught = keysPlayedFor(studio, kKick);
  teach(studio, kRide, kKick);
  const juce::String first = teacher.kit();
  teach(studio, kRide, kKick);
  EXPECT_EQ(teacher.summary().examples[kRide], 12);
  teacher.undo();
  EXPECT_EQ(teacher.summary().examples[kRide], 6);

  teacher.start(kSnare);
  teacher.undo();
  EXPECT_FALSE(teacher.summary().learning);
  EXPECT_EQ(teacher.kit(), first);

  teacher.clear(kRide);
  studio.settle();
  EXPECT_FALSE(teacher.summary().hasKit);
  EXPECT_EQ(keysPlayedFor(studio, kKick), untaught);
  teacher.undo();
  EXPECT_EQ(keysPlayedFor(studio, kKick), (std::vector{51, 51}));
}

TEST(Teach, SaysSoWhenATakeIsSilent) {
  Studio studio;
  studio.plugin().teacher().start(kKick);
  studio.play(Samples(kRate));
  studio.plugin().teacher().stop();
  studio.settle();
  EXPECT_TRUE(studio.notice().startsWith("kick: no hits")) << studio.notice();
  EXPECT_FALSE(studio.plugin().teacher().summary().hasKit);
  EXPECT_FALSE(studio.plugin().teacher().summary().canUndo);
}

TEST(Teach, GivesTheSameNotesFromStatePresetRefineAndCommandLine) {
  Studio studio;
  teach(studio, kRide, kKick);
  teach(studio, kKick, kSnare);
  studio.plugin().presets().save("Me");
  studio.plugin().capture().clear();
  const Samples audio = groove(4);
  const Notes played = studio.play(audio).notes;
  ASSERT_TRUE(
      std::any_of(played.begin(), played.end(), [](const Note& note) { return note.note == 51; }));

  Studio fromState;
  fromState.restore(studio.state());
  EXPECT_EQ(fromState.plugin().teacher().summary().examples[kRide], 6);
  EXPECT_EQ(fromState.play(audio).notes, played);

  Studio fromPreset;
  fromPreset.plugin().presets().load("me");
  fromPreset.settle();
  EXPECT_EQ(fromPreset.play(audio).notes, played);

  studio.plugin().capture().refine(studio.plugin().hearing());
  studio.settle();
  const Notes transcribed = commandLineNotes(writeWav("groove.wav", audio), {"--preset", "me"});
  EXPECT_TRUE(areAlike(transcribed, played));
  EXPECT_TRUE(areAlike(transcribed, capturedNotes(studio)));
}

}  // namespace drumbridge::test
