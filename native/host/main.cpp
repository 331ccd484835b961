#include <iomanip>
#include <iostream>
#include <stdexcept>

#include "NoteFiles.h"
#include "Track.h"

namespace drumbridge::host {
namespace {

constexpr char kUsage[] =
    "usage: drumbridge-host BUNDLE AUDIO OUT.mid|OUT.txt [OPTION...]\n"
    "Plays a recording through DrumBridge.vst3 or DrumBridge.lv2, and writes the notes.\n"
    "  --block N                 samples in a block, 1 to 8192 (default 256)\n"
    "  --model bus|live|tsrnn    (default bus)\n"
    "  --offline                 render at full speed, not in real time\n";

struct Options {
  std::vector<std::string> files;
  int blockSamples = 256;
  std::string model = "bus";
  bool offline = false;
};

Options parse(const std::vector<std::string>& arguments) {
  Options options;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::string& argument = arguments[i];
    const bool hasValue = i + 1 < arguments.size();
    if (argument == "--offline") {
      options.offline = true;
    } else if (argument == "--block" && hasValue) {
      options.blockSamples = std::atoi(arguments[++i].c_str());
      if (options.blockSamples < 1 || options.blockSamples > 8192) {
        throw std::invalid_argument("no block has " + arguments[i] + " samples");
      }
    } else if (argument == "--model" && hasValue) {
      options.model = arguments[++i];
    } else if (argument.rfind("--", 0) == 0) {
      throw std::invalid_argument("cannot use the option " + argument);
    } else {
      options.files.push_back(argument);
    }
  }
  if (options.files.size() != 3) throw std::invalid_argument("three files are needed");
  return options;
}

void run(const Options& options) {
  const Audio recording = Audio::read(options.files[1]);
  Track track(Plugin::load(options.files[0]), recording, options.blockSamples);
  track.keepsAudio = false;
  if (!track.chooseModel(options.model)) {
    throw std::invalid_argument("no model is named " + options.model);
  }
  track.awaitEngine();
  track.transport.offline = options.offline;
  track.playToEnd();

  const std::vector<Note> notes = track.recordedNotes();
  if (notes.empty()) {
    throw std::runtime_error("no notes came out. If " + options.files[1] +
                             " has drums in it, see ~/.local/state/drumbridge/drumbridge.log");
  }
  writeNotes(options.files[2], notes, recording.sampleRate);
  drawLanes(std::cout, notes);
  std::cout << notes.size() << " notes, at a reported latency of " << std::fixed
            << std::setprecision(1)
            << 1000.0 * track.plugin().latencySamples() / recording.sampleRate << " ms, are in "
            << options.files[2] << '\n';
}

}  // namespace
}  // namespace drumbridge::host

int main(int count, char** arguments) {
  using namespace drumbridge::host;
  try {
    run(parse({arguments + 1, arguments + count}));
    return 0;
  } catch (const std::invalid_argument& error) {
    std::cerr << "drumbridge-host: " << error.what() << '\n' << kUsage;
    return 2;
  } catch (const std::exception& error) {
    std::cerr << "drumbridge-host: " << error.what() << '\n';
    return 1;
  }
}
