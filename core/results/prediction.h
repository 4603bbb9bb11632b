#pragma once

#include <QString>

namespace aurium {

/// A test sample's score, before calibration.
struct Prediction {
    QString patient;
    QString file;
    QString trace;
    QString label;
    double score = 0;
    int fold = 0;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("patient", self.patient);
        visit("file", self.file);
        visit("trace", self.trace);
        visit("label", self.label);
        visit("score", self.score);
        visit("fold", self.fold);
    }
};

} // namespace aurium
