pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(LIBZIP REQUIRED IMPORTED_TARGET GLOBAL libzip)

aurium_library(formats
    FOLDERS abr cohort eeg text
    USES aurium::abr
    PRIVATE aurium::eeg PkgConfig::UCHARDET PkgConfig::LIBZIP)

add_subdirectory(decoder)
