aurium_library(results USES aurium::abr aurium::eeg aurium::statistics)
