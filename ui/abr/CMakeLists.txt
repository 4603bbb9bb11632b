aurium_library(abr_ui USES aurium::plots)
