#pragma once

#include "core/recording/ear.h"

#include <QStringList>

#include <optional>

namespace aurium {

enum class TinnitusSide { NotStated, Right, Left, Both, Head, None };

/// Databases hold an audiogram's levels in this order.
inline constexpr std::array audiogramHz{250,  500,  1000,   2000,   3000,   4000,   6000,
                                        8000, 9000, 10'000, 11'200, 12'500, 14'000, 16'000};
/// A bone vibrator reaches no higher.
constexpr int highestBoneHz = 6000;

/// What the clinician notes of a visit. Every part may be left open.
struct VisitDetails {
    using Hearing = std::array<std::optional<int>, audiogramHz.size()>;

    TinnitusSide side = TinnitusSide::NotStated;
    std::optional<int> pitchHz;
    /// The Tinnitus Handicap Inventory, 0 to 100.
    std::optional<int> thi;
    /// How annoying the tinnitus is, 0 to 10.
    std::optional<int> annoyance;
    /// By air conduction, in dB HL, the right ear first.
    std::array<Hearing, 2> audiogram;
    QString therapy;
    QString notes;
    /// The same by bone conduction.
    std::array<Hearing, 2> boneAudiogram = {};
    /// For each ear, whether the other was masked.
    std::array<bool, 2> isAirMasked = {};
    std::array<bool, 2> isBoneMasked = {};
    /// The clinic or room where the recordings were made.
    QString site = {};

    [[nodiscard]] bool hasAudiogram() const {
        const std::array<Hearing, 2> blank{};
        return audiogram != blank || boneAudiogram != blank;
    }
    /// All but the audiogram and the notes, on one line.
    [[nodiscard]] QString summary() const;

    template <class Self, class Visit>
    static void fields(Self& self, Visit visit) {
        visit("side", self.side);
        visit("pitch_hz", self.pitchHz);
        visit("thi", self.thi);
        visit("annoyance", self.annoyance);
        visit("audiogram", self.audiogram);
        visit("bone_audiogram", self.boneAudiogram);
        visit("air_masked", self.isAirMasked);
        visit("bone_masked", self.isBoneMasked);
        visit("therapy", self.therapy);
        visit("notes", self.notes);
        visit("site", self.site);
    }
};

/// Returns the sides' names in the order of TinnitusSide.
QStringList tinnitusSideNames();
/// Returns the side's name in files, which is never translated.
QString tinnitusSideKey(TinnitusSide side);

} // namespace aurium
