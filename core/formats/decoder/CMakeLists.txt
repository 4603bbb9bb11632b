pkg_check_modules(ZLIB REQUIRED IMPORTED_TARGET zlib)
pkg_check_modules(HDF5 REQUIRED IMPORTED_TARGET hdf5)
# Its pkg-config file holds flags that no compiler takes.
find_library(BIOSIG_LIBRARY biosig REQUIRED)

aurium_library(decoding
    SOURCES eeglab.cpp gdf.cpp hdf5_variables.cpp mat5_stream.cpp mat5_variables.cpp mat_value.cpp memory_cap.cpp
    USES aurium::formats
    PRIVATE aurium::signal PkgConfig::ZLIB PkgConfig::HDF5 ${BIOSIG_LIBRARY} $<$<PLATFORM_ID:Windows>:ws2_32>)
# The header of libbiosig changes what the standard headers after it mean.
set_source_files_properties(gdf.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(aurium-decoder main.cpp)
target_link_libraries(aurium-decoder PRIVATE aurium::decoding)
set_target_properties(aurium-decoder PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${AURIUM_PRIVATE_FOLDER})
