aurium_library(study USES aurium::workflows)
