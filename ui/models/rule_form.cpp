#include "ui/models/rule_form.h"

#include "core/base/tr.h"
#include "core/recording/recording.h"
#include "core/results/card_text.h"
#include "ui/common/widgets.h"

#include <map>
#include <set>

namespace aurium {
namespace {

/// Returns the end of a range, whose lowest value stands for an open end.
QSpinBox* makeBound(const char* name, const QString& title, int lowest, int highest) {
    auto* bound = named(new QSpinBox, name, title);
    bound->setRange(lowest - 1, highest);
    bound->setSpecialValueText(Tr::tr("any"));
    bound->setValue(bound->minimum());
    return bound;
}

template <class Value>
Bounds<Value> boundsIn(const std::array<QSpinBox*, 2>& ends) {
    const auto valueOf = [](const QSpinBox* end) {
        return end->value() == end->minimum() ? std::nullopt : std::optional<Value>(end->value());
    };
    return {valueOf(ends[0]), valueOf(ends[1])};
}

QDateEdit* makeDay(const char* name, const QString& title, QDate day) {
    auto* field = named(new QDateEdit(day), name, title);
    field->setDisplayFormat(Tr::tr("d MMM yyyy"));
    field->setCalendarPopup(true);
    field->setEnabled(false);
    return field;
}

QLayout* rangeRow(QWidget* lowest, QWidget* highest) {
    return hbox({{lowest, 1}, makeLabel("–"), {highest, 1}});
}

} // namespace

RuleForm::RuleForm(const std::vector<RecordingOutline>& records, const std::function<void()>& onChanged)
    : m_form(new QFormLayout), m_label(makeChoice("labelRule", Tr::tr("Label"),
                                                  {LabelRule().text(), LabelRule{LabelRule::Kind::TinnitusEar}.text(),
                                                   Tr::tr("THI from a cut-off")})),
      m_thi(named(new QSpinBox, "thiFrom", Tr::tr("Cut-off"))),
      m_isDated(named(new QCheckBox(Tr::tr("Dates")), "byDate", Tr::tr("Dates"))),
      m_dates{makeDay("firstDay", Tr::tr("Only visits from this day"), QDate::currentDate().addYears(-1)),
              makeDay("lastDay", Tr::tr("Only visits up to this day"), QDate::currentDate().addYears(1))},
      m_ages{makeBound("lowestAge", Tr::tr("Lowest age"), 0, 129),
             makeBound("highestAge", Tr::tr("Highest age"), 0, 129)},
      m_hearing{makeBound("lowestHearing", Tr::tr("Lowest mean threshold up to 8 kHz"), -20, 120),
                makeBound("highestHearing", Tr::tr("Highest mean threshold up to 8 kHz"), -20, 120)},
      m_origin(makeChoice("origin", Tr::tr("Recordings"), {Tr::tr("Real data"), simulatedNotice()})),
      m_signal(makeChoice("onlySignal", Tr::tr("Signal"))), m_site(makeChoice("onlySite", Tr::tr("Site"))),
      m_stimulus(makeChoice("onlyStimulus", Tr::tr("Stimulus"))), m_level(makeChoice("onlyLevel", Tr::tr("Level"))),
      m_match(new MatchChoice("match")) {
    m_thi->setRange(1, 100);
    m_thi->setValue(LabelRule().thiFrom);
    m_thi->hide();
    m_form->addRow(m_label->accessibleName(), hbox({{m_label, 1}, m_thi}));
    m_form->addRow(m_isDated, rangeRow(m_dates[0], m_dates[1]));
    m_form->addRow(Tr::tr("Age"), rangeRow(m_ages[0], m_ages[1]));
    m_form->addRow(Tr::tr("Hearing (dB HL)"), rangeRow(m_hearing[0], m_hearing[1]));
    for (QComboBox* choice : {m_origin, m_signal, m_site, m_stimulus, m_level}) {
        m_form->addRow(choice->accessibleName(), choice);
    }
    m_form->addRow(Tr::tr("Match on"), m_match);
    setLayout(padded(m_form, 0, 0, 0, 0));
    offerWhatOccurs(records);

    connect(m_label, &QComboBox::currentIndexChanged, m_thi,
            [this](int kind) { m_thi->setVisible(kind == static_cast<int>(LabelRule::Kind::Thi)); });
    for (QDateEdit* day : m_dates) {
        connect(m_isDated, &QCheckBox::toggled, day, &QWidget::setEnabled);
        connect(day, &QDateEdit::dateChanged, this, onChanged);
    }
    for (const auto* choice : findChildren<QComboBox*>()) {
        connect(choice, &QComboBox::currentIndexChanged, this, onChanged);
    }
    for (const auto* number : findChildren<QSpinBox*>(Qt::FindDirectChildrenOnly)) {
        connect(number, &QSpinBox::valueChanged, this, onChanged);
    }
    for (const auto* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, onChanged);
    }
}

void RuleForm::offerWhatOccurs(const std::vector<RecordingOutline>& records) {
    std::set<bool> origins;
    std::map<QString, QString> modalities;
    std::map<QString, QString> sites;
    std::map<QString, QString> stimuli;
    std::map<double, QString> levels;
    for (const RecordingOutline& record : records) {
        const bool isEeg = record.traces.empty();
        origins.insert(record.simulated);
        modalities.emplace(isEeg ? "eeg" : "abr", modalityName(isEeg ? Modality::Eeg : Modality::Abr));
        sites.emplace(record.covariates.siteKey(), record.covariates.site);
        for (const TraceGroup& group : record.traces) {
            stimuli.emplace(group.stimulus.key(), group.stimulus.message().text());
            if (group.levelDb) {
                levels.emplace(*group.levelDb, levelText(group.levelDb));
            }
        }
    }
    // A filter with nothing to choose between is not shown.
    const auto offer = [this](QComboBox* choice, const auto& values) {
        choice->addItem(Tr::tr("any"));
        for (const auto& [value, text] : values) {
            if (!QVariant(value).toString().isEmpty()) {
                choice->addItem(text, value);
            }
        }
        m_form->setRowVisible(choice, values.size() > 1);
    };
    offer(m_signal, modalities);
    offer(m_site, sites);
    offer(m_stimulus, stimuli);
    offer(m_level, levels);
    m_origin->setCurrentIndex(origins == std::set{true} ? 1 : 0);
    m_form->setRowVisible(m_origin, origins.size() > 1);
}

CohortRule RuleForm::rule() const {
    CohortRule rule;
    rule.label = {static_cast<LabelRule::Kind>(m_label->currentIndex()), m_thi->value()};
    if (m_isDated->isChecked()) {
        rule.dates = {m_dates[0]->date().toString(Qt::ISODate), m_dates[1]->date().toString(Qt::ISODate)};
    }
    rule.ageYears = boundsIn<int>(m_ages);
    rule.hearingDb = boundsIn<double>(m_hearing);
    rule.simulated = m_origin->currentIndex() == 1;
    rule.signal = m_signal->currentData().toString();
    rule.site = m_site->currentIndex() > 0 ? m_site->currentText() : QString();
    rule.stimulus = Stimulus::fromKey(m_stimulus->currentData().toString());
    if (m_level->currentIndex() > 0) {
        rule.levelDb = m_level->currentData().toDouble();
    }
    rule.match = m_match->chosen();
    return rule;
}

} // namespace aurium
