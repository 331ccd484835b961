#pragma once

#include <juce_core/juce_core.h>

#include "drumbridge/Bridge.h"

namespace drumbridge {

inline juce::var jsonObject(std::initializer_list<std::pair<const char*, juce::var>> members) {
  juce::var object(new juce::DynamicObject);
  for (const auto& [key, value] : members) object.getDynamicObject()->setProperty(key, value);
  return object;
}

inline juce::var jsonArray(const Settings& settings) {
  juce::Array<juce::var> values;
  for (const float value : settings) values.add(value);
  return values;
}

/// Empty if the value is no array.
inline const juce::Array<juce::var>& itemsOf(const juce::var& value) {
  static const juce::Array<juce::var> none;
  return value.isArray() ? *value.getArray() : none;
}

/// JUCE writes a character beyond U+FFFF as two escapes, and reads them back as two characters.
inline juce::String textOf(const juce::var& value) {
  const juce::String split = value.toString();
  juce::String text;
  for (auto next = split.getCharPointer(); !next.isEmpty();) {
    juce::juce_wchar character = next.getAndAdvance();
    if ((character & ~0x3ff) == 0xd800 && (*next & ~0x3ff) == 0xdc00) {
      character = 0x10000 + ((character & 0x3ff) << 10) + (next.getAndAdvance() & 0x3ff);
    }
    text += character;
  }
  return text;
}

}  // namespace drumbridge
