#pragma once

#include <pluginterfaces/vst/ivstevents.h>
#include <pluginterfaces/vst/ivstparameterchanges.h>

#include <cmath>
#include <vector>

#include "Plugin.h"

/// The lists that a VST3 host lends to the plugin for one block.
namespace drumbridge::host::vst3 {

using namespace Steinberg;
using namespace Steinberg::Vst;

/// An object that its owner keeps alive, whatever the plugin counts.
template <typename Interface>
class Lent : public Interface {
 public:
  tresult PLUGIN_API queryInterface(const TUID, void** object) override {
    *object = nullptr;
    return kNoInterface;
  }
  uint32 PLUGIN_API addRef() override { return 1; }
  uint32 PLUGIN_API release() override { return 1; }
};

class NoteCollector final : public Lent<IEventList> {
 public:
  explicit NoteCollector(std::vector<Note>& notes) : notes_(notes) {}

  int32 PLUGIN_API getEventCount() override { return 0; }
  tresult PLUGIN_API getEvent(int32, Event&) override { return kResultFalse; }

  tresult PLUGIN_API addEvent(Event& event) override {
    if (event.type == Event::kNoteOnEvent) {
      notes_.push_back({event.sampleOffset, event.noteOn.channel + 1, event.noteOn.pitch,
                        static_cast<int>(std::lround(event.noteOn.velocity * 127))});
    } else if (event.type == Event::kNoteOffEvent) {
      notes_.push_back({event.sampleOffset, event.noteOff.channel + 1, event.noteOff.pitch, 0});
    }
    return kResultOk;
  }

 private:
  std::vector<Note>& notes_;
};

/// One new value, at the start of the block.
class Change final : public Lent<IParamValueQueue> {
 public:
  Change(ParamID id, ParamValue value) : id_(id), value_(value) {}

  ParamID PLUGIN_API getParameterId() override { return id_; }
  int32 PLUGIN_API getPointCount() override { return 1; }
  tresult PLUGIN_API addPoint(int32, ParamValue, int32&) override { return kResultFalse; }

  tresult PLUGIN_API getPoint(int32, int32& sampleOffset, ParamValue& value) override {
    sampleOffset = 0;
    value = value_;
    return kResultOk;
  }

 private:
  ParamID id_;
  ParamValue value_;
};

class Changes final : public Lent<IParameterChanges> {
 public:
  int32 PLUGIN_API getParameterCount() override { return static_cast<int32>(list.size()); }
  IParamValueQueue* PLUGIN_API addParameterData(const ParamID&, int32&) override { return nullptr; }

  IParamValueQueue* PLUGIN_API getParameterData(int32 index) override {
    return &list[static_cast<std::size_t>(index)];
  }

  std::vector<Change> list;
};

}  // namespace drumbridge::host::vst3
