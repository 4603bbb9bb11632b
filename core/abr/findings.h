#pragma once

#include "core/abr/review_text.h"

// What a visit's ABR comes to, in the few lines that a clinician reads first.

namespace aurium {

/// A threshold, as far as the levels that were tried bound it.
struct ThresholdFinding {
    enum class Kind {
        Found,
        /// There is a response at `db`, and no level below it is known to have none.
        AtOrBelow,
        /// There is none at `db`, the highest level tried.
        NoResponse,
        Open
    };

    Kind kind = Kind::Open;
    double db = 0;
};

ThresholdFinding thresholdFinding(const AbrSeries& series);

/// Such as "20 dB nHL", or "70 dB or lower" where nothing softer was tried.
QString thresholdText(const AbrSeries& series);

/// An ear's principal series for one stimulus. Either may be null.
struct AirAndBone {
    Stimulus stimulus;
    const AbrSeries* air = nullptr;
    const AbrSeries* bone = nullptr;

    /// Returns the air threshold less the bone threshold; empty unless both have a number and one reference.
    [[nodiscard]] std::optional<double> gapDb(const ReviewStandards& standards) const;
    /// "40 dB" or "≥ 40 dB"; empty where the thresholds do not bound it.
    [[nodiscard]] QString gapText(const ReviewStandards& standards) const;
};

/// Returns an entry for each stimulus that the ear has, in the order of the review.
std::vector<AirAndBone> thresholdsByStimulus(const AbrReview& review, Ear ear);

struct EarFindings {
    Ear ear = Ear::Unknown;
    /// The first row holds the titles: the stimulus, air conduction and, if there is any, bone conduction and the gap.
    std::vector<QStringList> thresholds;
    /// What is outside the norms, may have crossed over, or looks wrong.
    QStringList cautions;
    /// The V/I ratio, wave I's growth, a rate study's shift, and the thresholds of further series.
    QStringList notes;
    /// What would settle each open threshold.
    QStringList advice;
};

/// Returns the findings of each ear that has a series.
std::vector<EarFindings> findingsOf(const AbrReview& review, const ReviewStandards& standards);

/// Returns the slope of wave I's amplitude over level in µV/dB, by least squares; empty under three levels.
std::optional<double> waveIGrowth(const AbrSeries& series);

} // namespace aurium
