#include "ui/import/recording_preview.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/abr/trace_field_text.h"
#include "core/workflows/import/corrected_reading.h"
#include "core/workflows/import/import_plan.h"
#include "ui/figures/trace_figures.h"

#include <algorithm>

namespace aurium {

void RecordingEdits::add(const Correction& correction, const std::set<std::size_t>& traces) {
    const Correction last = !steps.empty() && steps.back().second == traces ? steps.back().first : Correction();
    // Stepping through a list of values is one correction, and turning over twice is none.
    const bool replacesLast = std::any_of(last.conditions.begin(), last.conditions.end(), [&](const auto& set) {
        return correction.conditions.count(set.first) > 0 &&
               (set.second.isEmpty() || usualValues(set.first).contains(set.second));
    });
    const bool cancelsLast = correction.invert && last.invert;
    if (replacesLast || cancelsLast) {
        steps.pop_back();
    }
    if (!cancelsLast) {
        steps.emplace_back(correction, traces);
    }
}

void RecordingEdits::applyTo(Recording& recording) const {
    correct(recording, all);
    for (const auto& [correction, traces] : steps) {
        correct(recording, correction, traces);
    }
}

RecordingPreview::RecordingPreview(Workspace& workspace)
    : m_workspace(workspace), m_plot(new Plot("previewPlot", Tr::tr("The recording's waveforms"))),
      m_conditions(new ConditionsEditor),
      m_unit(makeChoice("previewUnit", Tr::tr("Unit of the values"), {"µV", "nV", "mV", "V"})),
      m_timeZero(named(new QDoubleSpinBox, "previewTimeZero", Tr::tr("Time of the stimulus"))),
      m_undo(makeButton("previewUndo", Tr::tr("Undo"))), m_warnings(makeParagraph({}, TextRole::Caution)) {
    m_timeZero->setRange(-100, 100);
    m_timeZero->setSingleStep(0.1);
    m_timeZero->setSuffix(Tr::tr(" ms"));
    m_timeZero->setKeyboardTracking(false);
    m_warnings->setObjectName("previewWarnings");
    const auto caption = [](const QString& text) { return makeLabel(text, TextRole::Muted); };
    setLayout(vbox({{m_plot, 1},
                    {m_conditions, 1},
                    hbox({caption(Tr::tr("Values are in")), m_unit, caption(Tr::tr("Stimulus is at")), m_timeZero,
                          Stretch{}, m_undo}),
                    m_warnings}));

    m_conditions->onCurrentTraceChanged = [this] { drawWaveform(); };
    m_conditions->onCorrected = [this](const Correction& correction, const std::set<std::size_t>& traces) {
        change([&](RecordingEdits& edits) { edits.add(correction, traces); });
    };
    connect(m_undo, &QPushButton::clicked, this,
            [this] { change([](RecordingEdits& edits) { edits.steps.pop_back(); }); });
    connect(m_unit, &QComboBox::textActivated, this,
            [this](const QString& unit) { change([&](RecordingEdits& edits) { edits.all.unit = unit; }); });
    connect(m_timeZero, &QDoubleSpinBox::valueChanged, this,
            [this](double ms) { change([&](RecordingEdits& edits) { edits.all.timeZeroMs = ms; }); });
}

void RecordingPreview::showRecording(const Recording* recording, RecordingEdits* edits) {
    m_original = recording;
    m_edits = edits;
    m_conditions->clearChoice();
    if (recording != nullptr) {
        refresh();
    }
}

void RecordingPreview::change(const std::function<void(RecordingEdits&)>& edit) {
    if (m_original == nullptr) {
        return;
    }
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
    refresh(refusal);
}

void RecordingPreview::refresh(const QString& refusal) {
    m_corrected = *m_original;
    m_edits->applyTo(m_corrected);

    const Correction& all = m_edits->all;
    const QSignalBlocker quiet(m_timeZero);
    m_unit->setCurrentText(all.unit.value_or(m_unit->itemText(0)));
    m_timeZero->setValue(all.timeZeroMs.value_or(0));
    m_undo->setEnabled(!m_edits->steps.empty());
    m_conditions->showTraces(m_corrected.traces);
    drawWaveform();

    const int revision = ++m_revision;
    showText(m_warnings, refusal.isEmpty() ? allWarnings(m_corrected).join(' ') : refusal);
    if (refusal.isEmpty()) {
        m_workspace.load(
            this, [traces = m_corrected.traces](Database& /*database*/) { return seriesWarnings(traces); },
            [this, revision](const Messages& ofSeries) {
                if (revision == m_revision) {
                    showText(m_warnings, Messages(ofSeries + allWarnings(m_corrected)).join(' '));
                }
            });
    }
}

void RecordingPreview::drawWaveform() {
    const std::size_t chosen = std::min(m_conditions->currentTrace(), m_corrected.traces.size() - 1);
    Figure figure = withEnglishCopy([&] { return overlayFigure(m_corrected.traces, chosen); });
    figure.simulated = m_corrected.simulated;
    m_plot->setFigure(std::move(figure));
}

} // namespace aurium
