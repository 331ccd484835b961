# Writes EmbeddedFonts.h with two weights of Inter, so that the editor looks the same everywhere.

find_path(INTER_DIR Inter-Regular.otf PATHS /usr/share/fonts/opentype/inter REQUIRED)
set(EMBEDDED_FONTS_DIR ${CMAKE_CURRENT_BINARY_DIR}/fonts)

if(NOT EXISTS ${EMBEDDED_FONTS_DIR}/EmbeddedFonts.h)
  set(arrays "")
  foreach(weight IN ITEMS Regular SemiBold)
    file(READ ${INTER_DIR}/Inter-${weight}.otf bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND arrays "inline constexpr char k${weight}[] = \"${bytes}\";\n")
  endforeach()
  file(WRITE ${EMBEDDED_FONTS_DIR}/EmbeddedFonts.h
    "#pragma once\nnamespace drumbridge::fonts {\n${arrays}}\n")
endif()
