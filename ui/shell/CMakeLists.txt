aurium_library(shell
    USES aurium::common
    PRIVATE aurium::patients_ui aurium::models_ui aurium::features_ui aurium::studies_ui)
