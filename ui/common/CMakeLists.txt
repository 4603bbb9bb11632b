aurium_library(common USES aurium::workflows aurium::figures Qt6::Widgets)
qt_add_resources(aurium_common resources
    BASE ${PROJECT_SOURCE_DIR}/resources
    PREFIX /
    FILES ${PROJECT_SOURCE_DIR}/resources/style.qss
          ${PROJECT_SOURCE_DIR}/resources/icons/aurium.svg
          ${PROJECT_SOURCE_DIR}/resources/icons/features.svg
          ${PROJECT_SOURCE_DIR}/resources/icons/models.svg
          ${PROJECT_SOURCE_DIR}/resources/icons/studies.svg
          ${PROJECT_SOURCE_DIR}/resources/icons/patients.svg)
