include(cmake/JuceModules.cmake)

# JUCE's headers take longer to read than our code, so files are compiled in batches.
function(use_shell_flags target)
  target_compile_options(${target} PRIVATE -O1 -Wall -Wextra -Werror -ffunction-sections)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 12
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()

add_library(drumbridge_shell STATIC
  src/HostClock.cpp
  src/Processor.cpp
  src/parameters/Parameter.cpp
  src/parameters/Parameters.cpp)
target_include_directories(drumbridge_shell PUBLIC src)
target_link_libraries(drumbridge_shell PUBLIC juce_modules drumbridge_native)
use_shell_flags(drumbridge_shell)

include(cmake/PluginFormats.cmake)

add_custom_target(DrumBridge DEPENDS drumbridge_vst3 drumbridge_lv2)
