aurium_library(workflows USES aurium::store aurium::insight aurium::formats aurium::simulation)
