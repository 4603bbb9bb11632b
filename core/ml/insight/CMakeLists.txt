aurium_library(insight USES aurium::validation PRIVATE aurium::formats)
