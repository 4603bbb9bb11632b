aurium_library(kernels SOURCES dispatch.cpp USES aurium::base)

# The same sources, compiled once for each width of vector. dispatch.cpp picks one at run time.
function(aurium_kernels entry bytes)
    add_library(aurium_${entry} OBJECT table.cpp)
    target_link_libraries(aurium_${entry} PRIVATE aurium_options)
    target_compile_definitions(aurium_${entry} PRIVATE AURIUM_KERNELS_ENTRY=${entry} AURIUM_VECTOR_BYTES=${bytes})
    target_compile_options(aurium_${entry} PRIVATE -O3 -ffp-contract=fast -fno-math-errno ${ARGN})
    if(MINGW)
        # GCC spills wide vectors to a stack that Windows aligns to 16 bytes only.
        target_compile_options(aurium_${entry} PRIVATE -Wa,-muse-unaligned-vector-move)
    endif()
    target_sources(aurium_kernels PRIVATE $<TARGET_OBJECTS:aurium_${entry}>)
endfunction()

aurium_kernels(portableKernels 16)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    aurium_kernels(avx2Kernels 32 -mavx2 -mfma)
    aurium_kernels(avx512Kernels 64 -mavx512f -mfma)
    target_compile_definitions(aurium_kernels PRIVATE AURIUM_X86_KERNELS)
endif()
