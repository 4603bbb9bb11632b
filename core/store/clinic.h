#pragma once

#include "core/store/database.h"

#include <optional>

namespace aurium {

/// The clinic's settings for its reports and results.
struct Clinic {
    enum class Paper { A4, Letter };

    QString name;
    Paper paper = Paper::A4;
    /// As PNG; empty where there is none.
    QByteArray logo = {};
    /// Empty for the language in use.
    QString language = {};
    /// The share of those tested who have tinnitus, above 0 and below 1. Empty where none is stated.
    std::optional<double> tinnitusPrevalence = {};
};

Clinic loadClinic(Database& database);
void saveClinic(Database& database, const Clinic& clinic);

} // namespace aurium
