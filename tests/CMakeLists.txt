find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

set(AURIUM_TEST_SECONDS 300 CACHE STRING "How long one test may take")

# One folder below the build's root, like bin/, so that the network module is found at the same relative path.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
# Tests are mostly templates that run once. The code that they test is optimised.
set(CMAKE_CXX_FLAGS_RELEASE "-O0 -DNDEBUG")

if(MINGW)
    # MinGW's own linker takes minutes over so many templates, and LLVM's seconds.
    add_link_options(-B${PROJECT_SOURCE_DIR}/installer/mingw/linker)
endif()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
aurium_library(test_support
    SOURCES ${support_sources}
    USES aurium::workflows GTest::gmock rapidcheck
    PRIVATE Qt6::Widgets PkgConfig::LIBZIP)
target_sources(aurium_test_support PRIVATE support/${AURIUM_SYSTEM_SOURCE})
set_source_files_properties(support/system/windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_definitions(aurium_test_support PRIVATE AURIUM_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")

# A program of every source in FOLDERS.
function(aurium_tests name)
    cmake_parse_arguments(ARG "" "" "FOLDERS;USES" ${ARGN})
    list(TRANSFORM ARG_FOLDERS APPEND /*.cpp)
    file(GLOB sources CONFIGURE_DEPENDS ${ARG_FOLDERS})
    add_executable(${name}-tests ${sources})
    target_link_libraries(${name}-tests PRIVATE aurium::test_support ${ARG_USES})
    add_dependencies(${name}-tests aurium aurium-cli)
    gtest_discover_tests(${name}-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                         PROPERTIES TIMEOUT ${AURIUM_TEST_SECONDS})
endfunction()

aurium_tests(numerics FOLDERS core/base core/signal core/statistics core/abr)
aurium_tests(eeg FOLDERS core/eeg)
# matio is an independent writer of MATLAB files, which not every system has.
pkg_check_modules(MATIO IMPORTED_TARGET matio)
if(MATIO_FOUND)
    aurium_tests(formats FOLDERS core/formats core/formats/matio core/simulation USES aurium::decoding PkgConfig::MATIO)
else()
    aurium_tests(formats FOLDERS core/formats core/simulation USES aurium::decoding)
endif()
aurium_tests(neural FOLDERS core/ml/neural)
aurium_tests(models FOLDERS core/ml/classifiers core/ml/dataset core/ml/evaluation core/ml/inference)
aurium_tests(store FOLDERS core/store core/workflows)
aurium_tests(research FOLDERS core/ml/insight core/study USES aurium::study)
aurium_tests(cli FOLDERS cli)
aurium_tests(window FOLDERS ui gui USES aurium::shell aurium::plots aurium::report Qt6::Test)

if(WIN32)
    # As one unit, its names overflow an object file.
    set_target_properties(formats-tests PROPERTIES UNITY_BUILD_BATCH_SIZE 16)
    # The fuzzers, fault scripts and benchmarks below need Linux.
    return()
endif()

# These two are in every build, so that they are compiled and linted.
add_library(qt-handovers OBJECT threads/qt_handovers.cpp)
target_link_libraries(qt-handovers PRIVATE aurium_options Qt6::Core)
add_library(fuzz-entry OBJECT fuzz/entry.cpp)
target_link_libraries(fuzz-entry PRIVATE aurium::fuzz_targets)

if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
    target_sources(window-tests PRIVATE $<TARGET_OBJECTS:qt-handovers>)
    file(STRINGS threads/qt_handovers.cpp wrapped REGEX "^#define")
    list(TRANSFORM wrapped REPLACE ".*\"(.*)\"" "LINKER:--wrap=\\1")
    target_link_options(window-tests PRIVATE ${wrapped})
endif()

aurium_library(fuzz_targets SOURCES fuzz/targets.cpp USES aurium::study aurium::decoding PRIVATE PkgConfig::LIBZIP)
aurium_tests(fuzz FOLDERS fuzz/replay USES aurium::fuzz_targets)
if(AURIUM_FUZZ)
    add_executable(fuzzer $<TARGET_OBJECTS:fuzz-entry>)
    target_link_libraries(fuzzer PRIVATE aurium::fuzz_targets -fsanitize=fuzzer)
endif()

add_executable(edit-marks faults/edit_marks.cpp)
target_link_libraries(edit-marks PRIVATE aurium::store)
# Debian's own Python, whatever else is on the path.
foreach(script kills hardships)
    add_test(NAME Faults.${script} COMMAND /usr/bin/python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/faults/${script}.py ${PROJECT_BINARY_DIR})
    # A program that is killed or finds the disk full would damage the coverage profile that all tests add to.
    set_property(TEST Faults.${script} PROPERTY ENVIRONMENT LLVM_PROFILE_FILE=/dev/null)
endforeach()

add_test(NAME Installed.RunsAnywhere COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installed ${PROJECT_BINARY_DIR})
set_property(TEST Faults.hardships Installed.RunsAnywhere APPEND PROPERTY ENVIRONMENT
             AURIUM_WITH_TORCH=$<BOOL:${AURIUM_WITH_TORCH}>)
add_test(NAME Translations.AreComplete COMMAND /usr/bin/python3 -B ${PROJECT_SOURCE_DIR}/translations/check.py)

add_executable(waves-bench bench/waves/main.cpp bench/waves/labelled_sets.cpp bench/waves/real_noise.cpp
                           bench/waves/simulated_ears.cpp)
target_link_libraries(waves-bench PRIVATE aurium::abr aurium::simulation)
add_test(NAME WaveDetection.MeetsItsGoals COMMAND waves-bench)

add_executable(verdicts-bench bench/verdicts/main.cpp bench/verdicts/cohorts.cpp bench/verdicts/chance.cpp
                              bench/verdicts/bad_inputs.cpp)
target_link_libraries(verdicts-bench PRIVATE aurium::inference aurium::simulation)

add_executable(scale-bench bench/scale.cpp)
target_link_libraries(scale-bench PRIVATE aurium::shell Qt6::Test)

find_package(benchmark REQUIRED)
find_package(QCustomPlotQt6 REQUIRED)
add_executable(browser-bench bench/browser.cpp)
target_link_libraries(browser-bench PRIVATE aurium::eeg_ui benchmark::benchmark QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
