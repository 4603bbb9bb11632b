#include "ui/patients/mending_forms.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/patients.h"
#include "core/workflows/mending.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"
#include "ui/import/conditions_editor.h"

#include <QCompleter>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QLineEdit>

namespace aurium {
namespace {

/// Makes the change, and tells the user what it has cost.
Job* mend(QWidget* parent, Workspace& workspace, const QString& title, const std::function<Mended(Database&)>& work) {
    return workspace.edit(title, parent, work, [parent, title](const Mended& mended) {
        if (const QStringList warnings = mended.warnings(); !warnings.isEmpty()) {
            showMessage(parent->window(), title, warnings.join('\n'));
        }
    });
}

/// The corrections made in the form so far.
struct CorrectionDraft {
    std::vector<AbrTrace> traces;
    std::vector<std::pair<Correction, std::vector<Key>>> steps = {};
};

ConditionsEditor* makeDraftEditor(const std::shared_ptr<CorrectionDraft>& draft, const std::vector<Key>& traceKeys,
                                  QLabel* news) {
    auto* editor = new ConditionsEditor;
    editor->setMinimumSize(760, 340);
    editor->showTraces(draft->traces);
    editor->onCorrected = [=](const Correction& correction, const std::set<std::size_t>& places) {
        std::vector<AbrTrace> traces = draft->traces;
        std::vector<Key> keys;
        Messages changes;
        try {
            for (std::size_t place = 0; place < traces.size(); ++place) {
                if (places.empty() || places.count(place) > 0) {
                    changes += correctTrace(traces[place], correction);
                    keys.push_back(traceKeys[place]);
                }
            }
            changes.removeDuplicates();
            showText(news,
                     changes.isEmpty() ? QString() : Tr::tr("To be stored: %1.").arg(Message::list(changes).text()));
            draft->traces = std::move(traces);
            draft->steps.emplace_back(correction, keys);
        } catch (const Error& error) {
            showText(news, error.message());
        }
        editor->showTraces(draft->traces);
    };
    return editor;
}

Mended storeCorrections(Database& database, Key visit, Key recording, const CorrectionDraft& draft,
                        const Correction& ofWhole) {
    Transaction transaction(database);
    Mended total = correctRecording(database, recording, ofWhole);
    for (const auto& [correction, traces] : draft.steps) {
        const Mended step = correctTraces(database, visit, traces, correction);
        total.editsDropped += step.editsDropped;
        total.flagsResults = total.flagsResults || step.flagsResults;
    }
    transaction.commit();
    return total;
}

void showMoveForm(QWidget* parent, Workspace& workspace, const QString& patient, QDate day, Key recording,
                  const std::vector<StoredPatient>& patients) {
    QMap<QString, QString> known;
    for (const StoredPatient& one : patients) {
        QStringList facts{one.name,
                          one.birthDate.isValid() ? Tr::tr("born %1").arg(dateText(one.birthDate)) : QString(),
                          Tr::tr("%n recording(s)", nullptr, one.recordings)};
        facts.removeAll(QString());
        known.insert(one.id, facts.join(" · "));
    }
    auto* id = named(new QLineEdit(patient), "moveTo", Tr::tr("Patient id"));
    id->setCompleter(new QCompleter(known.keys(), id));
    id->completer()->setFilterMode(Qt::MatchContains);
    id->completer()->setCaseSensitivity(Qt::CaseInsensitive);
    QLabel* found = makeLabel(known.value(patient), TextRole::Muted);
    QObject::connect(id, &QLineEdit::textChanged, found, [=](const QString& text) {
        found->setText(known.value(tidyName(text), Tr::tr("A new patient will be added.")));
    });
    auto* date = named(new QDateEdit(day), "moveDate", Tr::tr("Date"));
    date->setDisplayFormat(Tr::tr("d MMM yyyy"));
    date->setCalendarPopup(true);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Patient"), id);
    form->addRow(QString(), found);
    form->addRow(Tr::tr("Visit"), hbox({date, Stretch{}}));
    form->addRow(makeParagraph(Tr::tr("Its marks and labels go with it. Results and the conclusion stay here."),
                               TextRole::Muted));
    const QString title = Tr::tr("Move the recording");
    const auto move = [=, &workspace](QDialog* dialog) {
        const Destination to{id->text(), date->date() == day ? QDate() : date->date(),
                             !known.contains(tidyName(id->text()))};
        closeOnSuccess(
            mend(parent, workspace, title, [=](Database& database) { return moveRecording(database, recording, to); }),
            dialog);
    };
    openForm(parent->window(), "moveForm", title, form, move, Tr::tr("Move"));
}

} // namespace

void openCorrectionForm(QWidget* parent, Workspace& workspace, Key visit, const StoredRecording& recording) {
    const auto draft = std::make_shared<CorrectionDraft>(CorrectionDraft{recording.traces});
    QComboBox* unit =
        makeChoice("realUnit", Tr::tr("The real unit of values that are read as µV"), {"µV", "mV", "V", "nV"});
    auto* timeZero = named(new QDoubleSpinBox, "realTimeZero", Tr::tr("Where the stimulus is on the file's time axis"));
    timeZero->setRange(-100, 100);
    timeZero->setSingleStep(0.1);
    QBoxLayout* whole = hbox({makeLabel(Tr::tr("The values are in")), unit});
    QBoxLayout* form = vbox({});
    if (recording.eeg) {
        form->addWidget(makeParagraph(Tr::tr("The task and the events are set in the EEG tab."), TextRole::Muted));
    } else {
        QLabel* news = makeParagraph({}, TextRole::Caution);
        form->addWidget(makeDraftEditor(draft, recording.traceKeys, news), 1);
        form->addWidget(news);
        whole->addWidget(makeLabel(Tr::tr("The stimulus is at (ms)")));
    }
    whole->addWidget(timeZero);
    whole->addStretch();
    form->addLayout(whole);
    const QString title = Tr::tr("Correct the recording");
    openForm(parent->window(), "correctionForm", title, form, [=, &workspace, key = recording.key](QDialog* dialog) {
        Correction ofWhole;
        ofWhole.unit = unit->currentText();
        ofWhole.timeZeroMs = timeZero->value() == 0 ? std::nullopt : std::optional(timeZero->value());
        Job* job = mend(parent, workspace, title, [visit, key, steps = *draft, ofWhole](Database& database) {
            return storeCorrections(database, visit, key, steps, ofWhole);
        });
        // A second click would scale or turn it twice.
        disableDuring(job, dialog);
        closeOnSuccess(job, dialog);
    });
    timeZero->setHidden(recording.eeg.has_value());
}

void openMoveForm(QWidget* parent, Workspace& workspace, const QString& patient, QDate day,
                  const StoredRecording& recording) {
    workspace.load(parent, listPatients, [parent, &workspace, patient, day, key = recording.key](const auto& patients) {
        showMoveForm(parent, workspace, patient, day, key, patients);
    });
}

void confirmRecordingDeletion(QWidget* parent, Workspace& workspace, const StoredRecording& recording) {
    const QString title = Tr::tr("Delete recording");
    confirm(parent->window(), Tr::tr("Delete the recording %1?").arg(quoted(recording.file)),
            Tr::tr("Its marks and labels go too, and this cannot be undone. The patient stays."), title,
            [parent, &workspace, title, key = recording.key] {
                mend(parent, workspace, title, [key](Database& database) { return deleteRecording(database, key); });
            });
}

} // namespace aurium
