add_executable(aurium main.cpp)
target_link_libraries(aurium PRIVATE aurium::shell)
add_dependencies(aurium aurium-decoder translations)

add_subdirectory(cli)

if(AURIUM_WITH_TORCH)
    add_dependencies(aurium aurium-nets)
    add_dependencies(aurium-cli aurium-nets)
endif()
