find_package(PkgConfig REQUIRED)
pkg_check_modules(HOSTING REQUIRED IMPORTED_TARGET lilv-0 sndfile)
# Debian has the VST3 interfaces only inside JUCE.
find_path(VST3_SDK_DIR pluginterfaces/vst/ivstcomponent.h REQUIRED
  PATHS /usr/share/juce/modules/juce_audio_processors/format_types/VST3_SDK)

add_library(drumbridge_hosting STATIC
  Audio.cpp Lv2Plugin.cpp NoteFiles.cpp Plugin.cpp Track.cpp Vst3Plugin.cpp)
target_include_directories(drumbridge_hosting PUBLIC .)
target_include_directories(drumbridge_hosting SYSTEM PRIVATE ${VST3_SDK_DIR})
target_link_libraries(drumbridge_hosting
  PRIVATE PkgConfig::HOSTING ${CMAKE_DL_LIBS} PUBLIC Threads::Threads)

add_executable(drumbridge-host main.cpp)
target_link_libraries(drumbridge-host PRIVATE drumbridge_hosting)
