add_subdirectory(kernels)
add_subdirectory(torch)

aurium_library(neural USES aurium::kernels aurium::recording)

find_package(Torch REQUIRED)
if(TORCH_CUDA_LIBRARIES)
    target_compile_definitions(aurium_neural PRIVATE AURIUM_TORCH_HAS_CUDA)
endif()
