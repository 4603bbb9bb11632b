aurium_library(validation USES aurium::classifiers PRIVATE aurium::formats)
