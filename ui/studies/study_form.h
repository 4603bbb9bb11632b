#pragma once

#include "core/store/cohorts.h"
#include "core/study/presets.h"
#include "ui/common/widgets.h"

#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>

namespace aurium {

/// The choices that make a study: a paper's preset or some kinds of model, the cohorts, and the settings to try.
class StudyForm : public QWidget {
public:
    StudyForm();

    /// Offers these cohorts, and keeps what is chosen where it still exists. It does not call `onChanged`.
    void showCohorts(const std::vector<CohortListing>& cohorts);

    [[nodiscard]] QString cohort() const { return m_cohort->currentText(); }
    [[nodiscard]] PresetRequest request() const;

    /// Called after the user has changed anything.
    std::function<void()> onChanged;

private:
    struct SettingRow {
        QComboBox* key;
        QLineEdit* values;
    };

    void offerChoices();
    void offerKinds(const CohortListing& listing);
    void addSettingRow();
    /// Shows what the setting means, and some of its values.
    static void offerValues(const SettingRow& row);
    void takeChange();

    std::vector<CohortListing> m_cohorts;
    QComboBox* m_preset;
    QComboBox* m_cohort;
    QComboBox* m_test;
    QComboBox* m_positive;
    QSpinBox* m_repeats;
    QListWidget* m_kinds;
    QBoxLayout* m_settings;
    std::vector<SettingRow> m_rows;
};

} // namespace aurium
