aurium_library(abr USES aurium::recording aurium::statistics PRIVATE aurium::signal)
