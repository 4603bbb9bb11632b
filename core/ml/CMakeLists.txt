aurium_library(validation FOLDERS ../results dataset evaluation inference USES aurium::classifiers PRIVATE aurium::formats)
