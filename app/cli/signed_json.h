#pragma once

#include "core/base/json.h"
#include "core/store/signed_reports.h"

namespace aurium::cli {

inline Json signedJson(const SignedReport& report) {
    return {{"version", report.version},
            {"clinician", report.clinician},
            {"signed_at", report.signedAt.toUTC().toString(Qt::ISODate)},
            {"account", report.account},
            {"reason", report.reason.isEmpty() ? Json() : Json(report.reason)},
            {"pages", report.pages},
            {"sha256", report.sha256}};
}

} // namespace aurium::cli
