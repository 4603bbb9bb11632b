#include "ui/patients/conclusion_editor.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"

namespace aurium {

// The Save button is enabled exactly while something typed is unsaved.

ConclusionEditor::ConclusionEditor(Workspace& workspace)
    : m_workspace(workspace), m_text(named(new QPlainTextEdit, "conclusion", Tr::tr("Clinician's conclusion"))),
      m_clinician(named(new QLineEdit, "clinician", Tr::tr("Clinician's name"))),
      m_save(makeButton("saveConclusion", Tr::tr("Save"))), m_written(makeLabel({}, TextRole::Muted)) {
    m_text->setPlaceholderText(
        Tr::tr("Your own reading of this visit. The report keeps it apart from the model's output."));
    m_text->setTabChangesFocus(true);
    m_text->setMinimumHeight(60);
    m_text->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    m_clinician->setPlaceholderText(m_clinician->accessibleName());
    m_save->setEnabled(false);
    setLayout(vbox({hbox({makeLabel(Tr::tr("Clinician's conclusion"), TextRole::Heading), Stretch{}, m_written}),
                    {m_text, 1},
                    hbox({{m_clinician, 1}, m_save})}));

    const auto markUnsaved = [this] { m_save->setEnabled(true); };
    connect(m_text, &QPlainTextEdit::textChanged, this, markUnsaved);
    connect(m_clinician, &QLineEdit::textEdited, this, markUnsaved);
    connect(m_save, &QPushButton::clicked, this, [this] { save(); });
}

void ConclusionEditor::showConclusion(const Visit& visit) {
    const Conclusion& stored = visit.conclusion;
    m_written->setText(stored.writtenAt.isValid() ? Tr::tr("Saved on %1").arg(dateText(stored.writtenAt.date()))
                                                  : QString());
    if (visit.key != m_visit) {
        save();
        // Else Undo would bring back another visit's words.
        m_text->clear();
    } else if (m_save->isEnabled() || !m_workspace.includesOwnEdits(visit.readAt)) {
        return;
    }
    m_visit = visit.key;
    const bool isUnsaved = m_unsaved.contains(m_visit);
    showDraft(isUnsaved ? m_unsaved.take(m_visit) : Draft{std::make_shared<Conclusion>(stored), stored});
    m_save->setEnabled(isUnsaved);
}

void ConclusionEditor::showDraft(const Draft& draft) {
    m_basis = draft.basis;
    // Left alone where they say the same, so that the cursor and the undo history stay.
    if (m_text->toPlainText().trimmed() != draft.typed.text) {
        m_text->setPlainText(draft.typed.text);
    }
    if (m_clinician->text().simplified() != draft.typed.clinician) {
        m_clinician->setText(draft.typed.clinician);
    }
}

void ConclusionEditor::startSaving() {
    const QString title = Tr::tr("Save the conclusion");
    const Draft draft{m_basis, {m_text->toPlainText().trimmed(), m_clinician->text().simplified(), {}}};
    const auto store = [visit = m_visit, draft](Database& database) {
        try {
            const bool joined = saveConclusion(database, visit, *draft.basis, draft.typed);
            *draft.basis = draft.typed;
            return joined;
        } catch (const Error& error) {
            throw Error(error.message() + "\n\n" + Tr::tr("This is not saved:") + '\n' + draft.typed.text, {});
        }
    };
    m_saving = m_workspace.edit(title, this, store, [this, title](bool joined) {
        m_wasJoined = joined;
        if (joined) {
            showMessage(window(), title,
                        Tr::tr("The conclusion was changed elsewhere while you typed. That wording was kept, and your "
                               "new lines were added below it. Read it through."));
        }
    });
    connect(m_saving, &Job::finished, this, [this, draft, visit = m_visit, job = m_saving](bool succeeded) {
        m_saving = m_saving == job ? nullptr : m_saving;
        if (succeeded) {
            m_unsaved.remove(visit);
        } else if (draft.basis == m_basis) {
            m_save->setEnabled(true);
        } else {
            m_unsaved.insert(visit, draft);
        }
    });
}

void ConclusionEditor::save(const std::function<void()>& then) {
    if (m_save->isEnabled()) {
        m_save->setEnabled(false);
        startSaving();
    }
    if (m_saving == nullptr) {
        then();
        return;
    }
    connect(m_saving, &Job::finished, this, [this, then](bool succeeded) {
        if (succeeded && !m_wasJoined) {
            then();
        }
    });
}

QStringList ConclusionEditor::unsavedTexts() const {
    QStringList texts;
    if (m_save->isEnabled()) {
        texts.append(m_text->toPlainText());
    }
    for (const Draft& draft : m_unsaved) {
        texts.append(draft.typed.text);
    }
    return texts;
}

void ConclusionEditor::hideEvent(QHideEvent* event) {
    save();
    QWidget::hideEvent(event);
}

} // namespace aurium
