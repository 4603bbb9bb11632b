aurium_library(workflows FOLDERS import USES aurium::store aurium::insight aurium::formats aurium::simulation)
