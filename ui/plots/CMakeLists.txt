find_package(QCustomPlotQt6 REQUIRED)
aurium_library(plots USES aurium::common PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
