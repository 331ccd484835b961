#pragma once

#include <map>

#include "JackLibrary.h"

namespace drumbridge {

/// One of our ports, and whom it is connected to, by our menus or by any patchbay. A partner that
/// is gone is remembered, and connected again when it is back.
class JackPort {
 public:
  JackPort(const char* name, const char* type, JackPortFlags direction)
      : name_(name), type_(type), direction_(direction) {}

  const char* name() const { return name_; }

  /// False if the server refuses.
  bool open(jack_client_t* client);
  /// Call it when the client is closed.
  void close();
  void poll();

  /// The ports of other clients that this one can be connected to.
  juce::StringArray candidates(unsigned long withFlags = 0) const;
  juce::StringArray partners() const;
  void setPartners(const juce::StringArray& partners);

  /// Real-time safe.
  void* buffer(jack_nframes_t frameCount) const {
    return libjack().jack_port_get_buffer(port_, frameCount);
  }

 private:
  bool exists(const juce::String& partner) const;
  bool connect(const juce::String& partner);

  const char* const name_;
  const char* const type_;
  const JackPortFlags direction_;
  jack_client_t* client_ = nullptr;
  jack_port_t* port_ = nullptr;
  juce::StringArray connected_, awaited_;
  /// Recent partners, and for how many more polls they count as recent.
  std::map<juce::String, int> lately_;
};

}  // namespace drumbridge
