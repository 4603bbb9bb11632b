pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
find_package(QuaZip-Qt6 REQUIRED)

aurium_library(formats
    FOLDERS abr cohort eeg text
    USES aurium::abr
    PRIVATE aurium::eeg PkgConfig::UCHARDET QuaZip::QuaZip)

add_subdirectory(decoder)
