#include "Audio.h"

#include <sndfile.hh>
#include <stdexcept>

namespace drumbridge::host {

Audio Audio::read(const std::filesystem::path& file) {
  SndfileHandle sound(file.c_str());
  if (sound.error() != 0) throw std::runtime_error(file.string() + ": " + sound.strError());
  if (sound.channels() > 2) throw std::runtime_error(file.string() + ": more than two channels");
  const auto channelCount = static_cast<std::size_t>(sound.channels());
  Audio audio{sound.samplerate(), std::vector<std::vector<float>>(channelCount)};
  std::vector<float> chunk(4096 * channelCount);
  while (const sf_count_t count = sound.read(chunk.data(), sf_count_t(chunk.size()))) {
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i) {
      audio.channels[i % channelCount].push_back(chunk[i]);
    }
  }
  return audio;
}

void Audio::write(const std::filesystem::path& file) const {
  std::vector<float> interleaved;
  for (std::size_t i = 0; i < channels.at(0).size(); ++i) {
    for (const auto& channel : channels) interleaved.push_back(channel[i]);
  }
  SndfileHandle sound(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_FLOAT,
                      static_cast<int>(channels.size()), sampleRate);
  // That chunk holds the time of day, and the same audio should give the same file.
  sound.command(SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
  if (sound.writef(interleaved.data(), length()) != length()) {
    throw std::runtime_error(file.string() + ": " + sound.strError());
  }
}

}  // namespace drumbridge::host
