aurium_library(base FOLDERS messages USES Qt6::Core Eigen3::Eigen nlohmann_json::nlohmann_json PRIVATE Threads::Threads)
target_compile_definitions(aurium_base PRIVATE AURIUM_VERSION="${PROJECT_VERSION}"
                                               AURIUM_PRIVATE_FOLDER="${AURIUM_PRIVATE_FOLDER}")
target_sources(aurium_base PRIVATE ${AURIUM_SYSTEM_SOURCE})
# The macros of windows.h must not reach the other sources.
set_source_files_properties(system/windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# English is built in, for its plurals.
qt_add_lrelease(aurium_base TS_FILES ${PROJECT_SOURCE_DIR}/translations/aurium_en.ts QM_FILES_OUTPUT_VARIABLE english)
qt_add_resources(aurium_base english BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /i18n FILES ${english})
# On Windows it includes windows.h.
set_source_files_properties(remote_folder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
