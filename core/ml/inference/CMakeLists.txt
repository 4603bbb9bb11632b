aurium_library(inference USES aurium::evaluation PRIVATE aurium::formats)
