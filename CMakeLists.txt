cmake_minimum_required(VERSION 3.25)

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Compiler flags of the Release build")
project(Aurium VERSION 0.1.0 LANGUAGES C CXX)

option(AURIUM_TESTS "Build the tests and benchmarks" ON)
option(AURIUM_WITH_TORCH "Build the module for the model kinds that need LibTorch" ON)
option(AURIUM_FUZZ "Link the fuzzer; see the preset of that name" OFF)
# Qt, Eigen and JSON headers cost far more than our own code, so each library is compiled as one unit.
option(CMAKE_UNITY_BUILD "Compile each library's sources together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# C++17, because Clang cannot parse the headers of LibTorch 1.13 as C++20.
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# The file of each system/ folder that is compiled, and where the decoder goes.
if(WIN32)
    set(AURIUM_SYSTEM_SOURCE system/windows.cpp)
    # A program finds its libraries only in its own folder.
    set(AURIUM_PRIVATE_FOLDER bin)
else()
    set(AURIUM_SYSTEM_SOURCE system/posix.cpp)
    set(AURIUM_PRIVATE_FOLDER lib/aurium)
endif()

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD AND NOT WIN32)
    add_link_options(-fuse-ld=mold)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Sql PrintSupport LinguistTools)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)

add_library(aurium_options INTERFACE)
target_include_directories(aurium_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_options(aurium_options INTERFACE -Wall -Wextra -Werror)
# Clang objects to what std::stable_sort of GCC 12's library does inside.
target_compile_options(aurium_options INTERFACE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)

if(WIN32)
    target_compile_definitions(aurium_options INTERFACE _USE_MATH_DEFINES)
    # A whole library in one unit has more sections than an ordinary object file can hold.
    target_compile_options(aurium_options INTERFACE -Wa,-mbig-obj)
    # Each thread gets as much stack as on Linux.
    target_link_options(aurium_options INTERFACE LINKER:--stack,8388608)
endif()

# Makes a library of the sources in the current folder and in FOLDERS, or else of SOURCES. USES names what its headers
# need, PRIVATE what only its sources need.
function(aurium_library name)
    cmake_parse_arguments(ARG "" "" "FOLDERS;SOURCES;USES;PRIVATE" ${ARGN})
    if(NOT ARG_SOURCES)
        list(TRANSFORM ARG_FOLDERS APPEND /*.cpp)
        file(GLOB ARG_SOURCES CONFIGURE_DEPENDS *.cpp ${ARG_FOLDERS})
    endif()
    add_library(aurium_${name} STATIC ${ARG_SOURCES})
    add_library(aurium::${name} ALIAS aurium_${name})
    target_link_libraries(aurium_${name} PUBLIC aurium_options ${ARG_USES} PRIVATE ${ARG_PRIVATE})
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)
if(WIN32)
    add_subdirectory(installer/mingw)
else()
    add_subdirectory(installer)
endif()

# Forms, pages and commands wait for the user or for the libraries below them. Optimising them fully would add a third
# to their compile time.
foreach(target workflows study report common abr_ui import_ui patients_ui models_ui features_ui studies_ui shell)
    target_compile_options(aurium_${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()
target_compile_options(aurium-cli PRIVATE $<$<CONFIG:Release>:-Og>)

if(AURIUM_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
