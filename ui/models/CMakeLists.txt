aurium_library(models_ui USES aurium::import_ui)
