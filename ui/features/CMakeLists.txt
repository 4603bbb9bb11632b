aurium_library(features_ui USES aurium::plots)
