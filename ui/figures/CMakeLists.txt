aurium_library(figures USES aurium::study Qt6::Gui)
