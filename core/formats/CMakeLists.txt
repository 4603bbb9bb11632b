pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
find_package(QuaZip-Qt6 REQUIRED)

aurium_library(formats USES aurium::abr PRIVATE aurium::eeg PkgConfig::UCHARDET QuaZip::QuaZip)
