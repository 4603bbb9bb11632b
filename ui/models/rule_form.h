#pragma once

#include "core/store/recording_outlines.h"
#include "ui/models/group_widgets.h"

#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QSpinBox>

namespace aurium {

/// The form of a CohortRule: the label, the filter and the matching.
class RuleForm : public QWidget {
public:
    /// Offers the sites, stimuli and levels that occur in the records. `onChanged` is called after every change.
    RuleForm(const std::vector<RecordingOutline>& records, const std::function<void()>& onChanged);

    /// Returns the rule, with no choice by hand.
    [[nodiscard]] CohortRule rule() const;

private:
    void offerWhatOccurs(const std::vector<RecordingOutline>& records);

    QFormLayout* m_form;
    QComboBox* m_label;
    QSpinBox* m_thi;
    QCheckBox* m_isDated;
    std::array<QDateEdit*, 2> m_dates;
    std::array<QSpinBox*, 2> m_ages;
    std::array<QSpinBox*, 2> m_hearing;
    QComboBox* m_origin;
    QComboBox* m_signal;
    QComboBox* m_site;
    QComboBox* m_stimulus;
    QComboBox* m_level;
    MatchChoice* m_match;
};

} // namespace aurium
