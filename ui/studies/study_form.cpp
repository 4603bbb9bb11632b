#include "ui/studies/study_form.h"

#include "core/base/tr.h"
#include "core/ml/classifiers/kinds.h"

#include <QRegularExpression>

namespace aurium {
namespace {

/// Returns the setting's entries in the table of settings: none for a study's own, two where the signals differ.
std::vector<const SettingSpec*> specsOf(const QString& key) {
    std::vector<const SettingSpec*> found;
    for (const SettingSpec& spec : settingSpecs()) {
        if (key == spec.key) {
            found.push_back(&spec);
        }
    }
    return found;
}

/// Semicolons separate values. So do spaces, except in text such as event codes; a comma in a number is a decimal one.
QStringList valuesIn(QString typed, const QString& key) {
    const auto specs = specsOf(key);
    if (specs.empty() || specs.front()->type != SettingSpec::Type::Text) {
        typed.replace(QRegularExpression(R"(,?\s+|,$)"), ";").replace(',', '.');
    }
    return typed.trimmed().split(QRegularExpression(R"(\s*;\s*)"), Qt::SkipEmptyParts);
}

} // namespace

StudyForm::StudyForm()
    : m_preset(makeChoice("preset", Tr::tr("Preset"))), m_cohort(makeChoice("studyCohort", Tr::tr("Cohort"))),
      m_test(makeChoice("studyTestCohort", Tr::tr("Test on"))),
      m_positive(makeChoice("studyPositive", Tr::tr("Positive label"))),
      m_repeats(named(new QSpinBox, "studyRepeats", Tr::tr("Runs with new folds"))),
      m_kinds(named(new QListWidget, "studyKinds", Tr::tr("Kinds of model"))), m_settings(vbox({})) {
    m_preset->addItem(Tr::tr("None: choose the kinds below"), QString());
    for (const auto& [key, title] : studyPresets()) {
        m_preset->addItem(title, key);
    }
    m_repeats->setRange(1, 100);
    m_repeats->setValue(3);
    m_kinds->setSelectionMode(QAbstractItemView::NoSelection);
    m_kinds->setFlow(QListView::LeftToRight);
    m_kinds->setWrapping(true);
    m_kinds->setResizeMode(QListView::Adjust);
    m_kinds->setGridSize({fontMetrics().horizontalAdvance("smeta-sae") + 38, fontMetrics().height() + 6});
    m_kinds->setMinimumHeight(2 * m_kinds->gridSize().height());
    auto* form = new QFormLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{m_preset, m_cohort, m_test, m_positive, m_repeats}) {
        form->addRow(control->accessibleName(), control);
    }
    setLayout(padded(vbox({form,
                           {m_kinds, 100},
                           makeLabel(Tr::tr("Settings, with one value or several to compare"), TextRole::Muted),
                           m_settings,
                           Stretch{}}),
                     0, 8, 0, 0));
    addSettingRow();

    for (QComboBox* choice : {m_preset, m_cohort, m_test, m_positive}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &StudyForm::takeChange);
    }
    connect(m_repeats, &QSpinBox::valueChanged, this, &StudyForm::takeChange);
    connect(m_kinds, &QListWidget::itemChanged, this, &StudyForm::takeChange);
}

void StudyForm::showCohorts(const std::vector<CohortListing>& cohorts) {
    m_cohorts = cohorts;
    QStringList names;
    std::transform(m_cohorts.begin(), m_cohorts.end(), std::back_inserter(names), std::mem_fn(&CohortListing::name));
    setEntries(m_cohort, names);
    setEntries(m_test, QStringList{Tr::tr("Folds of its own patients")} + names);
    offerChoices();
}

PresetRequest StudyForm::request() const {
    PresetRequest request{m_preset->currentData().toString(),
                          m_positive->currentText(),
                          m_test->currentIndex() > 0 ? m_test->currentText() : QString(),
                          {}};
    request.repeats = m_repeats->value();
    for (int row = 0; row < m_kinds->count(); ++row) {
        if (m_kinds->item(row)->checkState() == Qt::Checked) {
            request.models.append(m_kinds->item(row)->text());
        }
    }
    for (const SettingRow& row : m_rows) {
        const QString key = row.key->currentText();
        if (const QStringList values = valuesIn(row.values->text(), key);
            row.key->currentIndex() > 0 && !values.isEmpty()) {
            request.grid.emplace_back(key, values);
        }
    }
    return request;
}

void StudyForm::offerChoices() {
    m_kinds->setVisible(m_preset->currentIndex() == 0);
    if (m_cohorts.empty()) {
        return;
    }
    const CohortListing& listing = m_cohorts.at(m_cohort->currentIndex());
    const QStringList labels = listing.labelCounts().keys();
    const bool keepsChoice = labels.contains(m_positive->currentText());
    setEntries(m_positive, labels);
    if (!keepsChoice) {
        const QSignalBlocker quiet(m_positive);
        m_positive->setCurrentText(PresetRequest().positive);
    }
    offerKinds(listing);
}

void StudyForm::offerKinds(const CohortListing& listing) {
    QStringList keys = (listing.hasAbr() ? kindsFor(Modality::Abr) : QStringList()) +
                       (listing.hasEeg() ? kindsFor(Modality::Eeg) : QStringList());
    keys.removeDuplicates();
    QStringList shown;
    for (int row = 0; row < m_kinds->count(); ++row) {
        shown.append(m_kinds->item(row)->text());
    }
    if (keys == shown) {
        return;
    }
    const QSignalBlocker quiet(m_kinds);
    m_kinds->clear();
    for (const QString& key : keys) {
        auto* item = new QListWidgetItem(key, m_kinds);
        item->setToolTip(
            plainToolTip(modelKind(key, listing.hasAbr() ? Modality::Abr : Modality::Eeg).trainingSummary()));
        item->setCheckState(m_kinds->count() <= 2 ? Qt::Checked : Qt::Unchecked);
    }
}

void StudyForm::addSettingRow() {
    const QString number = QString::number(m_rows.size() + 1);
    QStringList keys = studySettingKeys();
    keys.sort();
    const SettingRow row{named(makeChoice("", {}, QStringList{Tr::tr("Add a setting…")} + keys),
                               "studySetting" + number, Tr::tr("Setting")),
                         named(new QLineEdit, "studyValues" + number, Tr::tr("Values, separated by semicolons"))};
    m_rows.push_back(row);
    m_settings->addLayout(hbox({{row.key, 1}, {row.values, 1}}));
    offerValues(row);
    connect(row.key, &QComboBox::currentIndexChanged, this, [this, row] {
        constexpr std::size_t mostRows = 4;
        offerValues(row);
        if (row.key == m_rows.back().key && m_rows.size() < mostRows) {
            addSettingRow();
        }
        takeChange();
    });
    connect(row.values, &QLineEdit::textChanged, this, &StudyForm::takeChange);
}

void StudyForm::offerValues(const SettingRow& row) {
    const QString key = row.key->currentText();
    QStringList meanings;
    QStringList examples =
        QMap<QString, QStringList>{{"folds", {"3", "5", "pairs", "site"}}, {labelLevelsKey, {"90..100"}}}.value(key);
    for (const SettingSpec* spec : specsOf(key)) {
        meanings.append(spec->meaning());
        examples += spec->suggestions();
    }
    row.key->setToolTip(plainToolTip(meanings.join('\n')));
    row.values->setToolTip(row.values->accessibleName());
    row.values->setPlaceholderText(examples.join("; "));
    row.values->setEnabled(row.key->currentIndex() > 0);
}

void StudyForm::takeChange() {
    offerChoices();
    onChanged();
}

} // namespace aurium
