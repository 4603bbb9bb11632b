find_package(Torch REQUIRED)
find_library(OPENBLAS_LIBRARY openblas REQUIRED)

# A module, because a program that links LibTorch spends 0.7 s loading libraries before main().
add_library(aurium-nets MODULE module.cpp torch_architectures.cpp torch_convolution.cpp torch_network.cpp
            torch_siamese.cpp torch_weights.cpp)
target_link_libraries(aurium-nets PRIVATE aurium_options aurium::kernels aurium::recording torch ${OPENBLAS_LIBRARY})
# LibTorch has members named like Qt's keywords.
target_compile_definitions(aurium-nets PRIVATE QT_NO_KEYWORDS)
set_target_properties(aurium-nets PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/aurium)
