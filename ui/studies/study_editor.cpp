#include "ui/studies/study_editor.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/study/cell_result.h"
#include "ui/common/dialogs.h"

#include <QFontDatabase>

namespace aurium {

StudyEditor::StudyEditor(Workspace& workspace)
    : m_workspace(workspace), m_form(new StudyForm), m_tabs(named(new QTabWidget, "studyTabs", Tr::tr("The study"))),
      m_text(named(new QPlainTextEdit, "studyText", Tr::tr("The study file"))),
      m_verdict(named(makeParagraph({}, TextRole::Muted), "studyVerdict", Tr::tr("Check of the study"))),
      m_folder(named(new QLineEdit, "studyFolder", Tr::tr("Folder for the results"))) {
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(8.5);
    m_text->setFont(fixed);
    m_text->setTabChangesFocus(true);
    QPushButton* open = makeButton("openStudy", Tr::tr("Open…"));
    QPushButton* save = makeButton("saveStudy", Tr::tr("Save…"));
    QPushButton* browse = makeButton("chooseStudyFolder", Tr::tr("Folder…"));
    m_tabs->addTab(m_form, Tr::tr("Form"));
    QLabel* advice = makeParagraph(
        Tr::tr("A change in the form writes this file anew. Ctrl+Z brings back what you typed."), TextRole::Muted);
    m_tabs->addTab(makePanel(padded(vbox({{m_text, 1}, advice}), 0, 8, 0, 0)), Tr::tr("Study file"));
    setLayout(vbox({{m_tabs, 1}, m_verdict, hbox({open, save, Stretch{}}), hbox({{m_folder, 1}, browse})}));

    m_form->onChanged = [this] {
        // Run waits for the new text.
        m_study.reset();
        onChecked();
        writeFromForm();
    };
    connect(m_text, &QPlainTextEdit::textChanged, this, &StudyEditor::check);
    connect(m_text, &QPlainTextEdit::textChanged, save,
            [this, save] { save->setEnabled(!m_text->document()->isEmpty()); });
    save->setEnabled(false);
    connect(open, &QPushButton::clicked, this, [this] {
        chooseToOpen(this, Tr::tr("Open a study"), QFileDialog::ExistingFile, Tr::tr("Studies (*.json);;All files (*)"),
                     [this](const QStringList& paths) {
                         m_workspace.load(
                             this, [path = paths.value(0)](Database&) { return readStudyFile(path); },
                             [this](const QByteArray& read) {
                                 replaceText(read);
                                 m_tabs->setCurrentIndex(1);
                             });
                     });
    });
    connect(save, &QPushButton::clicked, this, [this] {
        chooseToSave(this, Tr::tr("Save the study"), m_study ? m_study->name : "study", "json",
                     [this](const QString& path) {
                         exportInBackground(m_workspace, Tr::tr("Save the study"), path,
                                            [bytes = text()](Database&, const Progress&) { return bytes; });
                     });
    });
    connect(browse, &QPushButton::clicked, this, [this] {
        chooseToOpen(this, m_folder->accessibleName(), QFileDialog::Directory, {},
                     [this](const QStringList& paths) { m_folder->setText(paths.value(0)); });
    });
    m_folder->setPlaceholderText(m_folder->accessibleName());
}

void StudyEditor::showCohorts(std::vector<CohortListing> cohorts) {
    m_cohorts = std::move(cohorts);
    m_form->showCohorts(m_cohorts);
    if (!m_cohorts.empty() && text() == m_written) {
        writeFromForm();
    }
}

void StudyEditor::writeFromForm() {
    m_workspace.load(
        this,
        [request = m_form->request(), name = m_form->cohort()](Database& database) {
            try {
                // Only a preset looks at the recordings.
                return std::pair(
                    presetStudy(request, request.preset.isEmpty() ? Cohort{name, {}} : loadCohort(database, name)),
                    QString());
            } catch (const Error& error) {
                return std::pair(QByteArray(), error.message());
            }
        },
        [this, number = ++m_requests, before = text()](const std::pair<QByteArray, QString>& written) {
            if (number != m_requests || text() != before) {
                return;
            }
            m_written = written.first;
            if (m_written != before) {
                replaceText(m_written);
            }
            check();
            if (!written.second.isEmpty()) {
                m_verdict->setText(written.second);
            }
        });
}

/// As an edit, so that Ctrl+Z brings back what was typed.
void StudyEditor::replaceText(const QByteArray& text) {
    m_text->selectAll();
    m_text->insertPlainText(QString::fromUtf8(text));
    m_text->moveCursor(QTextCursor::Start);
}

void StudyEditor::check() {
    m_study.reset();
    try {
        m_study = parseStudy(text(), Tr::tr("Study"));
        m_verdict->setText(Tr::tr("%n cell(s). Finished ones are reused, so a study that was stopped goes on.", nullptr,
                                  static_cast<int>(m_study->cells().size())) +
                           firstFault());
        m_folder->setPlaceholderText(
            QFileInfo(m_workspace.databasePath()).absoluteDir().filePath("studies/" + safeFileName(m_study->name)));
    } catch (const Error& error) {
        m_verdict->setText(m_text->document()->isEmpty() ? QString() : error.message());
    }
    onChecked();
}

/// Returns a line on the first setting that will fail its cell, or nothing.
QString StudyEditor::firstFault() const {
    constexpr std::size_t mostChecked = 300;
    std::vector<StudyCell> cells = m_study->cells();
    cells.resize(std::min(cells.size(), mostChecked));
    for (const StudyCell& cell : cells) {
        const bool readsAbr = std::any_of(m_cohorts.begin(), m_cohorts.end(), [&](const CohortListing& one) {
            return one.name == cell.cohort && one.hasAbr() && cell.settings.value("signal") != "eeg";
        });
        if (const QString fault = faultInSettings(cell, readsAbr ? Modality::Abr : Modality::Eeg); !fault.isEmpty()) {
            return '\n' + fault;
        }
    }
    return {};
}

QString StudyEditor::folder() const {
    return m_folder->text().trimmed().isEmpty() ? m_folder->placeholderText() : m_folder->text();
}

} // namespace aurium
