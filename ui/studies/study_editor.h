#pragma once

#include "ui/common/workspace.h"
#include "ui/studies/study_form.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace aurium {

/// A study as a form, and as the file that the form writes. The file can also be typed, and is what is checked and run.
class StudyEditor : public QWidget {
public:
    explicit StudyEditor(Workspace& workspace);

    void showCohorts(std::vector<CohortListing> cohorts);

    /// Empty while the text is no study.
    [[nodiscard]] const std::optional<Study>& study() const { return m_study; }
    [[nodiscard]] QByteArray text() const { return m_text->toPlainText().toUtf8(); }
    /// The user's choice, or else one beside the database that is named after the study.
    [[nodiscard]] QString folder() const;

    std::function<void()> onChecked;

private:
    void writeFromForm();
    void replaceText(const QByteArray& text);
    void check();
    [[nodiscard]] QString firstFault() const;

    Workspace& m_workspace;
    std::vector<CohortListing> m_cohorts;
    std::optional<Study> m_study;
    /// The text that the form wrote last, and the number of the latest request for one.
    QByteArray m_written;
    int m_requests = 0;
    StudyForm* m_form;
    QTabWidget* m_tabs;
    QPlainTextEdit* m_text;
    QLabel* m_verdict;
    QLineEdit* m_folder;
};

} // namespace aurium
