pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
aurium_library(signal USES aurium::base PRIVATE PkgConfig::FFTW)
