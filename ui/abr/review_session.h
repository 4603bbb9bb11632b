#pragma once

#include "core/workflows/patient_file.h"
#include "ui/common/workspace.h"

#include <QUndoStack>

namespace aurium {

/// The mark that the keys and buttons act on.
struct MarkSelection {
    Ear ear = Ear::Unknown;
    std::optional<double> levelDb;
    Wave wave = Wave::V;
    bool isTrough = false;
};

/// One visit's ABR while it is reviewed. An edit shows at once, is stored behind the scenes, and can be undone.
class ReviewSession : public QObject {
    Q_OBJECT

public:
    ReviewSession(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {}

    void open(const PatientFile& file, const Visit& visit);

    [[nodiscard]] const PatientFile& file() const { return m_file; }
    [[nodiscard]] const Visit& visit() const { return m_visit; }
    /// The group in view. None once every trace has been left out.
    [[nodiscard]] const SeriesGroup& ears() const { return m_ears; }
    void showGroupOf(const AbrSeries& series);

    [[nodiscard]] const MarkSelection& selection() const { return m_selection; }
    /// These two need some ears.
    [[nodiscard]] const AbrSeries& selectedSeries() const;
    [[nodiscard]] const AbrLevel& selectedLevel() const { return *selectedSeries().levelAt(m_selection.levelDb); }
    [[nodiscard]] std::optional<double> selectedMs() const;
    void select(const MarkSelection& selection);

    // These act on the selected mark.
    void moveMarkTo(double ms);
    /// To the next peak or trough; `direction` is ±1.
    void stepMark(int direction);
    void removeWave();
    void resetWave();
    /// Acts on the selected level, and on the selected series.
    void acceptSuggestion();
    void adoptDeviceMarks();

    /// An empty value hands its item back to the automatic review.
    void edit(const QString& action, const ReviewEdits& changes);
    QUndoStack& history() { return m_history; }

signals:
    void changed();

private:
    void apply(const ReviewEdits& changes);
    void editWave(const QString& action, const QString& peak);
    void refresh();
    void findGroup();

    Workspace& m_workspace;
    PatientFile m_file;
    Visit m_visit;
    /// The seriesKey() of a series in view, which outlasts a fresh review.
    QString m_shownSeries;
    /// Points into the visit's review.
    SeriesGroup m_ears;
    MarkSelection m_selection;
    QUndoStack m_history;
};

} // namespace aurium
