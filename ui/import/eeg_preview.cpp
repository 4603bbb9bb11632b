#include "ui/import/eeg_preview.h"

#include "core/base/text.h"
#include "core/base/tr.h"

namespace aurium {

EegPreview::EegPreview()
    : m_signal(new SignalPane(8)), m_paradigm(new ParadigmEditor),
      m_unit(makeChoice("eegUnit", Tr::tr("Unit of the values"), {"µV", "nV", "mV", "V"})),
      m_channels(makeTable("previewChannels", Tr::tr("Channels and their kinds"))), m_person(makeLabel()),
      m_warnings(makeParagraph({}, TextRole::Caution)) {
    QPushButton* forget = makeButton("forgetDetails", Tr::tr("Do not store"));
    m_person->setObjectName("headerDetails");
    m_person->setMinimumWidth(1);
    m_details = makePanel(hbox({{m_person, 1}, forget}));
    m_channels->setSelectionMode(QAbstractItemView::NoSelection);
    m_warnings->setObjectName("eegPreviewWarnings");
    QLayout* channels =
        vbox({hbox({makeLabel(Tr::tr("Values are in"), TextRole::Muted), {m_unit, 1}}), {m_channels, 1}});
    setLayout(vbox({{m_signal, 4}, {hbox({{m_paradigm, 3}, {channels, 2}}), 3}, m_details, m_warnings}));

    m_paradigm->onEdited = [this] {
        onParadigmEdited(m_paradigm->paradigm());
        showCorrected();
    };
    connect(m_unit, &QComboBox::textActivated, this, [this](const QString& unit) {
        m_correction->unit = unit;
        showCorrected();
    });
    connect(forget, &QPushButton::clicked, this, [this] {
        m_entry->patient = {m_entry->patient.id, {}, {}, Sex::Unknown, {}, false};
        m_details->hide();
    });
}

void EegPreview::showRecording(PlannedRecording* entry, Correction* correction) {
    m_entry = entry;
    m_correction = correction;
    const Eeg& eeg = *entry->recording.eeg;
    m_paradigm->showParadigm(correction->paradigm.value_or(eeg.paradigm), eeg.eventCounts());
    m_unit->setCurrentText(correction->unit.value_or(m_unit->itemText(0)));

    const Patient& patient = entry->patient;
    QStringList details{patient.name,
                        patient.birthDate.isValid() ? Tr::tr("born %1").arg(dateText(patient.birthDate)) : QString(),
                        ageAndSexText({}, patient.sex)};
    details.removeAll(QString());
    m_person->setText(Tr::tr("Patient: %1").arg(details.join(", ")));
    m_details->setVisible(!details.isEmpty());
    showChannels();
    showCorrected();
}

void EegPreview::showChannels() {
    const auto& channels = m_entry->recording.eeg->channels;
    std::vector<QStringList> rows{{Tr::tr("Channel"), Tr::tr("Kind")}};
    for (const auto& channel : channels) {
        rows.push_back({channel.name});
    }
    fillTable(m_channels, rows);
    QStringList kinds;
    for (int kind = 0; kind <= static_cast<int>(ChannelKind::Other); ++kind) {
        kinds.append(channelKindName(static_cast<ChannelKind>(kind)));
    }
    for (int row = 0; row < static_cast<int>(channels.size()); ++row) {
        QComboBox* kind = makeChoice("channelKind", Tr::tr("Kind of %1").arg(channels[row].name), kinds);
        const auto corrected = m_correction->channelKinds.find(row);
        kind->setCurrentIndex(
            static_cast<int>(corrected == m_correction->channelKinds.end() ? channels[row].kind : corrected->second));
        connect(kind, &QComboBox::activated, this, [this, row](int index) {
            m_correction->channelKinds[row] = static_cast<ChannelKind>(index);
            showCorrected();
        });
        setCellChoice(m_channels, row, 1, kind);
    }
}

void EegPreview::showCorrected() {
    Recording corrected = m_entry->recording;
    correct(corrected, *m_correction);
    showText(m_warnings, allWarnings(corrected).join(' '));
    const auto title = [header = EegHeader(*corrected.eeg)] { return header.contentsText(); };
    m_signal->showSignal(std::make_shared<const BrowsedSignal>(std::move(*corrected.eeg)), title, corrected.simulated,
                         true);
}

} // namespace aurium
