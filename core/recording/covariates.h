#pragma once

#include "core/recording/patient.h"
#include "core/recording/visit_details.h"

#include <vector>

namespace aurium {

/// The lowest and highest tone of each band of an audiogram. A click's response comes mostly from the second, and the
/// loss that goes with tinnitus often lies only in the last.
inline constexpr std::array<std::array<int, 2>, 4> hearingBandsHz{
    {{250, 1000}, {2000, 4000}, {6000, 8000}, {9000, 16'000}}};

/// The mean threshold by air conduction in each band, in dB HL; unset where no tone of it was tested.
using HearingBands = std::array<std::optional<double>, hearingBandsHz.size()>;

/// Returns the hearing of one ear, or for Ear::Unknown the mean of both.
HearingBands hearingOf(const VisitDetails& details, Ear ear);
/// Returns the mean of the tested bands up to 8 kHz.
std::optional<double> meanHearingDb(const HearingBands& hearing);

/// Returns the mean of the values that are set.
std::optional<double> meanOfKnown(const std::vector<std::optional<double>>& values);

/// What groups can be matched on, and what a baseline knows.
enum class Covariate { Age, Sex, Hearing, Site };
constexpr std::array<Covariate, 4> allCovariates{Covariate::Age, Covariate::Sex, Covariate::Hearing, Covariate::Site};

QStringList keysOf(Covariate /*type*/);
/// Reads a list such as "age,sex,hearing". Throws UsageError.
std::vector<Covariate> parseCovariates(const QString& text);
/// Returns a text such as "age, sex, hearing".
QString covariateNames(const std::vector<Covariate>& covariates);

/// What is known of a recording beside its signal, and may explain its label.
struct Covariates {
    Sex sex = Sex::Unknown;
    std::optional<int> ageYears = std::nullopt;
    /// The hearing of the ears that were recorded.
    HearingBands hearing = {};
    QString site = {};
    /// Invalid where no date was stated.
    QDate date = {};

    [[nodiscard]] bool has(Covariate covariate) const;
    /// Returns the form in which sites are compared, whatever their letter case.
    [[nodiscard]] QString siteKey() const { return site.toLower(); }
};

} // namespace aurium
