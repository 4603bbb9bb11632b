aurium_library(eeg USES aurium::recording aurium::signal aurium::statistics)
