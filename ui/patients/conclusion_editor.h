#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace aurium {

/// The clinician's own words on a visit. What is typed is also saved on leaving the visit or the program, and
/// never in place of what another window has stored meanwhile.
class ConclusionEditor : public QWidget {
public:
    explicit ConclusionEditor(Workspace& workspace);

    void showConclusion(const Visit& visit);
    /// Calls `then` once all that was typed is in the database, as it is on screen.
    void save(const std::function<void()>& then = [] {});
    /// Returns the conclusions that could not be stored, of any visit.
    [[nodiscard]] QStringList unsavedTexts() const;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    struct Draft {
        /// The stored wording that the typing began from. Each save moves it on, on the edits' thread.
        std::shared_ptr<Conclusion> basis;
        Conclusion typed;
    };

    void startSaving();
    void showDraft(const Draft& draft);

    Workspace& m_workspace;
    Key m_visit = 0;
    std::shared_ptr<Conclusion> m_basis;
    /// By visit: what failed to be saved when its visit was no longer in view.
    QMap<Key, Draft> m_unsaved;
    /// Whether the last save was joined to a change made elsewhere.
    bool m_wasJoined = false;
    Job* m_saving = nullptr;
    QPlainTextEdit* m_text;
    QLineEdit* m_clinician;
    QPushButton* m_save;
    QLabel* m_written;
};

} // namespace aurium
