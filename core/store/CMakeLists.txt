find_package(SQLite3 3.40 REQUIRED)

aurium_library(store USES aurium::results PRIVATE aurium::formats Qt6::Sql SQLite::SQLite3)
