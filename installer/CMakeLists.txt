# What is installed beside the programs, and the Debian package. The programs look for lib/aurium and share/aurium
# next to their own folder, so these names are fixed.
set(id org.aurium.Aurium)
install(TARGETS aurium aurium-cli DESTINATION bin)
install(TARGETS aurium-decoder DESTINATION lib/aurium)
if(AURIUM_WITH_TORCH)
    install(TARGETS aurium-nets DESTINATION lib/aurium)
endif()
install(FILES ${id}.desktop DESTINATION share/applications)
install(FILES ${id}.metainfo.xml DESTINATION share/metainfo)
install(FILES ../resources/icons/aurium.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES aurium-cli.bash RENAME aurium-cli DESTINATION share/bash-completion/completions)
install(FILES copyright ../LICENSE DESTINATION share/doc/aurium)
foreach(headers libeigen3-dev nlohmann-json3-dev libcli11-dev)
    install(FILES /usr/share/doc/${headers}/copyright RENAME ${headers}.copyright DESTINATION share/doc/aurium OPTIONAL)
endforeach()
install(DIRECTORY ../docs DESTINATION share/aurium)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/aurium/docs SYMBOLIC)

foreach(page aurium.1 aurium-cli.1)
    set(filled ${CMAKE_CURRENT_BINARY_DIR}/${page})
    configure_file(${page} ${filled} @ONLY)
    file(ARCHIVE_CREATE OUTPUT ${filled}.gz PATHS ${filled} FORMAT raw COMPRESSION GZip)
    install(FILES ${filled}.gz DESTINATION share/man/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME aurium)
# CPack insists on a maintainer, and the project has no address.
set(CPACK_PACKAGE_CONTACT "The Aurium authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for tinnitus electrophysiology")
set(CPACK_PACKAGE_DESCRIPTION [[
Aurium reviews auditory brainstem responses and oddball or resting EEG, trains
and validates models on them, and writes PDF reports. It is research software,
not a certified medical device.]])
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes dpkg-shlibdeps.
set(plugins libqt6sql6-sqlite qt6-qpa-plugins qt6-translations-l10n)
set(fonts fonts-inter fonts-dejavu-core fonts-nanum fonts-wqy-microhei)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS ${plugins} ${fonts})
# With it, a clinic's logo can be chosen as SVG.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libqt6svg6)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, qt6-wayland, slurm-client")
include(CPack)
