#include "support/Material.h"

#include <future>

#include "capture/MidiClip.h"
#include "files/AudioFile.h"
#include "files/Folders.h"
#include "listen/Sounds.h"

namespace drumbridge::test {
namespace {

void runProgram(const juce::StringArray& command) {
  juce::ChildProcess program;
  ASSERT_TRUE(program.start(command));
  const juce::String output = program.readAllProcessOutput();
  program.waitForProcessToFinish(-1);
  EXPECT_EQ(program.getExitCode(), 0u) << output;
}

}  // namespace

Samples groove(double seconds) {
  const juce::File file = scratch("whole-groove.wav");
  if (!file.exists()) {
    runProgram({PAYLOAD_DIR "/runtime/bin/java", "-cp", PAYLOAD_DIR "/lib/*",
                "org.drumbridge.internal.demo.DemoGroove", file.getFullPathName()});
  }
  Samples audio = AudioFile(file).read(static_cast<std::int64_t>(seconds * kRate));
  // A cut would be a click, and so a hit.
  constexpr std::size_t kFadeSamples = kRate / 20;
  for (std::size_t i = 0; i < kFadeSamples; ++i)
    audio[audio.size() - 1 - i] *= static_cast<float>(i) / kFadeSamples;
  return audio;
}

Samples strokes(std::size_t piece, const std::vector<float>& gains) {
  Services services{std::make_shared<Bridge>(PAYLOAD_DIR)};
  Jobs jobs(services);
  auto task = std::make_shared<std::packaged_task<std::unique_ptr<Sound>(const Job&)>>(
      [piece](const Job& job) { return sounds::builtIn(job, piece, kRate); });
  auto future = task->get_future();
  jobs.add([task](const Job& job) { (*task)(job); });
  const std::unique_ptr<Sound> sound = future.get();

  constexpr int kLength = strokeSample(0);
  sound->applyGainRamp(kLength / 2, kLength / 2, 1, 0);
  Samples audio(kLength);
  for (const float gain : gains) {
    for (int i = 0; i < kLength; ++i) audio.push_back(gain * sound->getSample(0, i));
  }
  return audio;
}

juce::String kitTaughtOn(std::size_t piece, const Samples& take) {
  Studio studio;
  studio.plugin().teacher().start(piece);
  studio.play(take);
  studio.plugin().teacher().stop();
  studio.settle();
  return studio.plugin().teacher().kit();
}

juce::File scratch(const char* utf8Name) {
  return folders::home().getChildFile(juce::String::fromUTF8(utf8Name));
}

juce::File fixture(const char* name) { return juce::File(FIXTURES_DIR).getChildFile(name); }

juce::File writeWav(const char* utf8Name, const Samples& audio, int sampleRate) {
  const juce::File file = scratch(utf8Name);
  SF_INFO info{0, sampleRate, 1, SF_FORMAT_WAV | SF_FORMAT_FLOAT, 0, 0};
  SNDFILE* handle = sf_open(file.getFullPathName().toRawUTF8(), SFM_WRITE, &info);
  sf_write_float(handle, audio.data(), static_cast<sf_count_t>(audio.size()));
  EXPECT_EQ(sf_close(handle), 0);
  return file;
}

Notes notesOf(const juce::MemoryBlock& midiFile) {
  juce::MemoryInputStream in(midiFile, false);
  juce::MidiFile file;
  EXPECT_TRUE(file.readFrom(in));
  file.convertTimestampTicksToSeconds();
  Notes notes;
  for (int track = 0; track < file.getNumTracks(); ++track) {
    for (const auto* event : *file.getTrack(track)) {
      const juce::MidiMessage& message = event->message;
      if (!message.isNoteOn()) continue;
      notes.push_back({std::llround(message.getTimeStamp() * kRate), message.getNoteNumber(),
                       message.getVelocity(), message.getChannel()});
    }
  }
  return notes;
}

Notes capturedNotes(Studio& studio) {
  return notesOf(toMidiFile(studio.plugin().capture().take()));
}

Notes commandLineNotes(const juce::File& audio, const juce::StringArray& options) {
  const juce::File midi = scratch("command-line.mid");
  midi.deleteFile();
  juce::StringArray command{DIST_DIR "/bin/drumbridge", "transcribe", audio.getFullPathName(), "-o",
                            midi.getFullPathName()};
  command.addArray(options);
  runProgram(command);
  juce::MemoryBlock bytes;
  midi.loadFileAsData(bytes);
  return notesOf(bytes);
}

}  // namespace drumbridge::test
