#pragma once

/// Declares a member with the name and type of a C function, taken from the `juce::DynamicLibrary`
/// member `library`. It is null if the library is not installed.
#define DRUMBRIDGE_LOADED_FUNCTION(name) \
  decltype(&::name) name = reinterpret_cast<decltype(&::name)>(library.getFunction(#name))
