aurium_library(evaluation USES aurium::dataset)
