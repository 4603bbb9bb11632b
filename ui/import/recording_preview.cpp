#include "ui/import/recording_preview.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/numbers.h"
#include "core/workflows/import/import_plan.h"
#include "ui/figures/trace_figures.h"

namespace aurium {
namespace {

enum TraceColumn { EarColumn = 1, LevelColumn, StimulusColumn };

} // namespace

void RecordingEdits::applyTo(Recording& recording) const {
    correct(recording, all);
    for (const auto& [trace, correction] : byTrace) {
        correct(recording, correction, {trace});
    }
}

RecordingPreview::RecordingPreview()
    : m_plot(new Plot("previewPlot", Tr::tr("The recording's waveforms"))),
      m_traces(makeTable("previewTraces", Tr::tr("The recording's traces"))),
      m_ear(makeChoice("previewEar", Tr::tr("Ear of all traces"),
                       {Tr::tr("As read"), earName(Ear::Right), earName(Ear::Left)})),
      m_unit(makeChoice("previewUnit", Tr::tr("Unit of the values"), {"µV", "nV", "mV", "V"})),
      m_timeZero(named(new QDoubleSpinBox, "previewTimeZero", Tr::tr("Time of the stimulus"))),
      m_warnings(makeParagraph({}, TextRole::Caution)) {
    m_timeZero->setRange(-100, 100);
    m_timeZero->setSingleStep(0.1);
    m_timeZero->setSuffix(Tr::tr(" ms"));
    m_timeZero->setKeyboardTracking(false);
    m_traces->setSelectionMode(QAbstractItemView::SingleSelection);
    m_warnings->setObjectName("previewWarnings");
    const auto caption = [](const QString& text) { return makeLabel(text, TextRole::Muted); };
    setLayout(vbox({{m_plot, 3},
                    hbox({caption(Tr::tr("Ear")), m_ear, caption(Tr::tr("Values are in")), m_unit,
                          caption(Tr::tr("Stimulus is at")), m_timeZero, Stretch{}}),
                    {m_traces, 2},
                    m_warnings}));

    connect(m_ear, &QComboBox::activated, this, [this](int index) {
        change([&](RecordingEdits& edits) {
            edits.all.conditions.clear();
            if (index > 0) {
                edits.all.conditions[TraceField::Ear] = earKey(allEars.at(index - 1));
            }
        });
    });
    connect(m_unit, &QComboBox::textActivated, this,
            [this](const QString& unit) { change([&](RecordingEdits& edits) { edits.all.unit = unit; }); });
    connect(m_timeZero, &QDoubleSpinBox::valueChanged, this,
            [this](double ms) { change([&](RecordingEdits& edits) { edits.all.timeZeroMs = ms; }); });
    connect(m_traces, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) { onTraceEdited(*item); });
    connect(m_traces, &QTableWidget::currentCellChanged, this, &RecordingPreview::drawWaveform);
}

void RecordingPreview::showRecording(const Recording* recording, RecordingEdits* edits) {
    m_original = recording;
    m_edits = edits;
    if (recording != nullptr) {
        refresh();
    }
}

void RecordingPreview::change(const std::function<void(RecordingEdits&)>& edit) {
    QString refusal;
    try {
        RecordingEdits changed = *m_edits;
        edit(changed);
        Recording trial = *m_original;
        changed.applyTo(trial);
        *m_edits = changed;
    } catch (const Error& error) {
        refusal = error.message();
    }
    refresh();
    if (!refusal.isEmpty()) {
        showText(m_warnings, refusal);
    }
}

void RecordingPreview::onTraceEdited(const QTableWidgetItem& item) {
    change([text = item.text(), row = item.row(), column = item.column()](RecordingEdits& edits) {
        const std::array fields{TraceField::Ear, TraceField::Level, TraceField::Stimulus};
        edits.byTrace[row].conditions[fields.at(column - EarColumn)] = text;
    });
}

void RecordingPreview::refresh() {
    m_corrected = *m_original;
    m_edits->applyTo(m_corrected);

    const Correction& all = m_edits->all;
    const QSignalBlocker quiet(m_timeZero);
    m_ear->setCurrentIndex(all.conditions.empty() ? 0 : 1 + static_cast<int>(parseEar(all.conditions.begin()->second)));
    m_unit->setCurrentText(all.unit.value_or(m_unit->itemText(0)));
    m_timeZero->setValue(all.timeZeroMs.value_or(0));

    std::vector<QStringList> rows{{Tr::tr("Trace"), Tr::tr("Ear"), Tr::tr("Level (dB)"), Tr::tr("Stimulus"),
                                   Tr::tr("Span (ms)"), Tr::tr("Rate (kHz)")}};
    for (const auto& trace : m_corrected.traces) {
        rows.push_back({trace.name, earLetter(trace.ear), trace.levelDb ? numberText(*trace.levelDb) : QString(),
                        trace.stimulus.key(),
                        Tr::tr("%1 to %2").arg(fixedText(trace.startMs, 1), fixedText(trace.endMs(), 1)),
                        fixedText(trace.sampleRateHz / 1000, 1)});
    }
    fillTable(m_traces, rows, {EarColumn, LevelColumn, StimulusColumn});
    showText(m_warnings, allWarnings(m_corrected).join(' '));
    drawWaveform();
}

void RecordingPreview::drawWaveform() {
    const int last = static_cast<int>(m_corrected.traces.size()) - 1;
    const int chosen = std::clamp(m_traces->currentRow(), 0, last);
    Figure figure = withEnglishCopy([&] { return overlayFigure(m_corrected.traces, chosen); });
    figure.simulated = m_corrected.simulated;
    m_plot->setFigure(std::move(figure));
}

} // namespace aurium
