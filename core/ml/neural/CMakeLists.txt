add_subdirectory(kernels)

aurium_library(neural USES aurium::kernels aurium::recording)

# Only this library is compiled differently without LibTorch. The others ask hasLibTorch().
if(AURIUM_WITH_TORCH)
    add_subdirectory(torch)
    find_package(Torch REQUIRED)
    if(TORCH_CUDA_LIBRARIES)
        target_compile_definitions(aurium_neural PRIVATE AURIUM_TORCH_HAS_CUDA)
    endif()
else()
    target_compile_definitions(aurium_neural PRIVATE AURIUM_WITHOUT_TORCH)
endif()
