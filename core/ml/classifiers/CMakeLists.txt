find_library(SVM_LIBRARY svm REQUIRED)
find_library(XGBOOST_LIBRARY xgboost REQUIRED)
aurium_library(classifiers FOLDERS features heads
    USES aurium::abr aurium::eeg aurium::neural aurium::results aurium::statistics
    PRIVATE ${SVM_LIBRARY} ${XGBOOST_LIBRARY})
