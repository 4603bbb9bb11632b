add_executable(aurium main.cpp)
target_link_libraries(aurium PRIVATE aurium::shell)
add_dependencies(aurium aurium-decoder translations)

add_subdirectory(cli)

if(AURIUM_WITH_TORCH)
    # Not the window's: installer/run opens that first.
    add_dependencies(aurium-cli aurium-nets)
endif()
