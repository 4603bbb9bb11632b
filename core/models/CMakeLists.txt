find_library(SVM_LIBRARY svm REQUIRED)
find_library(XGBOOST_LIBRARY xgboost REQUIRED)
aurium_library(models FOLDERS features heads
    USES aurium::abr aurium::eeg aurium::networks aurium::statistics
    PRIVATE ${SVM_LIBRARY} ${XGBOOST_LIBRARY})
