#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace drumbridge {

/// The Java runtime, jars, libraries, models and presets that a bundle carries.
class Payload {
 public:
  static std::filesystem::path findBesideThisModule();

  /// Throws, naming the file, if runtime/ and lib/ differ from sizes.txt: mapping a truncated
  /// library would kill the host.
  explicit Payload(std::filesystem::path folder);

  const std::filesystem::path& folder() const { return folder_; }
  const std::vector<std::filesystem::path>& jars() const { return jars_; }

  /// The same for two copies of one release, such as its VST3 and its LV2.
  std::string fingerprint() const;

 private:
  std::filesystem::path folder_;
  std::vector<std::filesystem::path> jars_;
};

}  // namespace drumbridge
