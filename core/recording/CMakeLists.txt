aurium_library(recording USES aurium::base)
