aurium_library(eeg_ui USES aurium::plots)
