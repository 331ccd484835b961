cmake_minimum_required(VERSION 3.22)

set(DRUMBRIDGE_VERSION 0.0.0 CACHE STRING "The product's version; ./run passes that of pom.xml")
project(DrumBridge VERSION ${DRUMBRIDGE_VERSION} LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

enable_testing()
add_subdirectory(native)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/plugin-shell/CMakeLists.txt)
  add_subdirectory(plugin-shell)
endif()
