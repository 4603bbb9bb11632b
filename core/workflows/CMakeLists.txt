aurium_library(workflows FOLDERS import privacy USES aurium::store aurium::insight aurium::formats aurium::simulation)
