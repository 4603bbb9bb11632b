aurium_library(dataset USES aurium::classifiers aurium::results PRIVATE aurium::formats)
