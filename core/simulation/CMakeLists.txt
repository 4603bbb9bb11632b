aurium_library(simulation USES aurium::formats PRIVATE aurium::eeg)
