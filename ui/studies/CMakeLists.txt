aurium_library(studies_ui USES aurium::plots PRIVATE aurium::report)
