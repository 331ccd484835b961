#include "BridgePlugin.h"
#include "bundle/BundleTest.h"

namespace drumbridge::test {
namespace {

/// A bundle's engine behind a bare bridge. The shell's tests cover the kit's way through the state.
class TaughtKit : public BundleTest {
 protected:
  /// A take that repeats one hit of the groove, softer each time.
  fs::path take(const std::string& sound, int eighth) const {
    Audio hits{audio.sampleRate, {std::vector<float>(static_cast<std::size_t>(eighthNote(8)))}};
    for (int hit = 0; hit < 7; ++hit) {
      for (int i = 0; i < 12'000; ++i) {
        const float gain = (1 - 0.07f * hit) * (1 - i / 12'000.0f);
        hits.channels[0][eighthNote(hit) + i] = gain * audio.channels[0][eighthNote(eighth) + i];
      }
    }
    hits.write(sandbox.folder() / (sound + ".wav"));
    return sandbox.folder() / (sound + ".wav");
  }

  Bridge& bridge() { return static_cast<BridgePlugin&>(track.plugin()).bridge; }

  const Audio audio = groove(4);
  Track track{std::make_unique<BridgePlugin>(payloadOf(bundle()).string()), audio, kBlockSamples};
};
FOR_BUNDLES(TaughtKit, "vst3");

/// The object under the key "taught". No text in it holds a brace.
std::string kitIn(const std::string& preset) {
  const std::size_t start = preset.find('{', preset.find("\"taught\""));
  std::size_t end = start + 1;
  for (int depth = 1; depth > 0; ++end) depth += (preset.at(end) == '{') - (preset[end] == '}');
  return preset.substr(start, end - start);
}

TEST_P(TaughtKit, GivesTheNotesOfTheCommandLineAtTheLatencyOfBus) {
  const fs::path preset = sandbox.folder() / "me.json";
  run({commandLine(), "teach", take("low-tom", 0), take("ride", 2), "-o", preset});
  const int busLatencySamples = track.plugin().latencySamples();
  bridge().setTaughtKit(kitIn(readFile(preset)));
  EXPECT_TRUE(sameNotes(render(track), commandLineNotes(audio, {"--preset", preset})));
  EXPECT_EQ(track.plugin().latencySamples(), busLatencySamples);
  EXPECT_EQ(bridge().status().message, "");

  bridge().setTaughtKit("");
  EXPECT_TRUE(sameNotes(render(track), commandLineNotes(audio)));
}

TEST_P(TaughtKit, DamagedOneIsNamedAndClearingItHelps) {
  for (const char* damaged : {"{\"version\": 1, \"sou", "[]", "{}"}) {
    bridge().setTaughtKit(damaged);
    EXPECT_TRUE(render(track).empty());
    EXPECT_TRUE(contains(bridge().status().message, "The taught kit"));
    bridge().setTaughtKit("");
    EXPECT_TRUE(eventually([&] { return !render(track).empty(); }));
  }
}

}  // namespace
}  // namespace drumbridge::test
