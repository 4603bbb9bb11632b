aurium_library(statistics USES aurium::base)
