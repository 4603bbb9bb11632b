aurium_library(insight USES aurium::inference PRIVATE aurium::formats)
