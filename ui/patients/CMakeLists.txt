aurium_library(patients_ui
    USES aurium::abr_ui aurium::eeg_ui aurium::import_ui
    PRIVATE aurium::report Qt6::PrintSupport)
