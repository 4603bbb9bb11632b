aurium_library(validation USES aurium::models PRIVATE aurium::formats)
