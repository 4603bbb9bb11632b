aurium_library(import_ui USES aurium::eeg_ui)
