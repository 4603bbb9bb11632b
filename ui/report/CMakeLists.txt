aurium_library(report USES aurium::study Qt6::Gui PRIVATE aurium::figures)
