aurium_library(networks USES aurium::kernels aurium::recording)

find_package(Torch REQUIRED)
if(TORCH_CUDA_LIBRARIES)
    target_compile_definitions(aurium_networks PRIVATE AURIUM_TORCH_HAS_CUDA)
endif()
