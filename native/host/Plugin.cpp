#include "Plugin.h"

#include <stdexcept>

namespace drumbridge::host {

std::unique_ptr<Plugin> Plugin::load(const std::filesystem::path& bundle) {
  const std::filesystem::path folder = (std::filesystem::absolute(bundle) / "").parent_path();
  if (!std::filesystem::is_directory(folder)) {
    throw std::runtime_error(bundle.string() + ": there is no such bundle");
  }
  if (folder.extension() == ".vst3") return loadVst3(folder);
  if (folder.extension() == ".lv2") return loadLv2(folder);
  throw std::runtime_error(bundle.string() + ": a bundle's name ends in .vst3 or .lv2");
}

}  // namespace drumbridge::host
