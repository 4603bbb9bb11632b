#pragma once

#include "core/base/text.h"
#include "core/recording/covariates.h"
#include "core/recording/recording.h"

namespace aurium {

/// Returns the form in which labels are compared, so that "Tinnitus" and "tinnitus " are one label.
inline QString canonicalLabel(const QString& label) {
    return tidyName(label).toLower();
}

/// A cohort's recording with its label. A label belongs to a recording, so one patient may carry both of a model's.
struct LabelledRecording {
    QString patient;
    /// A random value that stands for the patient inside model files, in place of their id.
    QByteArray patientToken;
    /// The file's name as the cohort sheet gave it.
    QString file;
    QString label;
    Sex sex = Sex::Unknown;
    std::optional<int> ageYears;
    /// An EEG from the database comes without its samples, and with its key there.
    Recording recording;
    qint64 key = 0;
    HearingBands hearing = {};
    QString site = {};
    QDate date = {};

    [[nodiscard]] Covariates covariates() const { return {sex, ageYears, hearing, site, date}; }
};

struct Cohort {
    QString name;
    std::vector<LabelledRecording> recordings;
    /// The lowest THI or other score that has the positive label, where the labels come from one.
    std::optional<double> cutOff = std::nullopt;
    std::vector<Covariate> matchedOn = {};
};

} // namespace aurium
