#include "ui/abr/mark_panel.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/theme.h"

#include <QHeaderView>
#include <QShortcut>
#include <cmath>

namespace aurium {
namespace {

std::vector<std::pair<Ear, std::optional<double>>> placesOf(const ReviewSession& session) {
    std::vector<std::pair<Ear, std::optional<double>>> places;
    for (const AbrSeries* series : session.ears()) {
        for (const AbrLevel& level : series->levels) {
            places.emplace_back(series->ear, level.db);
        }
    }
    return places;
}

QStringList markNames(const AbrSeries& series) {
    QStringList names;
    for (const Wave wave : series.waves()) {
        names << Tr::tr("Wave %1").arg(waveName(wave)) << Tr::tr("Trough %1").arg(waveName(wave));
    }
    return names;
}

} // namespace

MarkPanel::MarkPanel(ReviewSession& session)
    : m_session(session), m_level(makeChoice("markLevel", Tr::tr("Ear and level"))),
      m_mark(makeChoice("markWave", Tr::tr("Mark"))), m_noWave(makeButton("noWave", Tr::tr("No wave"))),
      m_automatic(makeButton("automaticWave", Tr::tr("Automatic"))),
      m_accept(makeButton("acceptSuggestion", Tr::tr("Accept the suggestion"))),
      m_adopt(makeButton("adoptDeviceMarks", Tr::tr("Adopt the device's marks"))),
      m_measures(makeTable("levelMeasures", Tr::tr("The selected level's measures"))), m_response(makeParagraph()) {
    QPushButton* earlier = makeButton("earlierPeak", Tr::tr("← Earlier"));
    QPushButton* later = makeButton("laterPeak", Tr::tr("Later →"));
    m_level->setMinimumContentsLength(6);
    m_response->setObjectName("levelResponse");
    m_measures->setFont(auriumFont(9));
    m_measures->setSelectionMode(QAbstractItemView::NoSelection);
    m_measures->setFocusPolicy(Qt::NoFocus);
    m_measures->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_measures->verticalHeader()->setDefaultSectionSize(m_measures->fontMetrics().height() + 6);
    m_measures->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_measures->setFixedHeight(7 * m_measures->verticalHeader()->defaultSectionSize() + 12);
    QLabel* keys = makeParagraph(Tr::tr("Drag a mark, or use the keys:\n1 to 5: wave · T: trough · ↑ ↓: level\n← →: "
                                        "next peak, with Shift a nudge\nDel: no wave · A: automatic · S: accept"),
                                 TextRole::Muted);
    keys->setFont(auriumFont(8));
    // On a small screen the list of keys gives way to the buttons that come and go.
    keys->setMinimumHeight(1);
    m_accept->hide();
    m_adopt->hide();
    QBoxLayout* layout =
        vbox({hbox({{m_level, 1}, {m_mark, 1}}), hbox({{earlier, 1}, {later, 1}}),
              hbox({{m_noWave, 1}, {m_automatic, 1}}), m_measures, m_response, m_accept, m_adopt, keys});
    layout->setSpacing(6);
    setLayout(layout);

    connect(m_level, &QComboBox::currentIndexChanged, this, &MarkPanel::selectChosen);
    connect(m_mark, &QComboBox::currentIndexChanged, this, &MarkPanel::selectChosen);
    connect(earlier, &QPushButton::clicked, this, [this] { m_session.stepMark(-1); });
    connect(later, &QPushButton::clicked, this, [this] { m_session.stepMark(1); });
    connect(m_noWave, &QPushButton::clicked, &m_session, &ReviewSession::removeWave);
    connect(m_automatic, &QPushButton::clicked, &m_session, &ReviewSession::resetWave);
    connect(m_accept, &QPushButton::clicked, &m_session, &ReviewSession::acceptSuggestion);
    connect(m_adopt, &QPushButton::clicked, &m_session, &ReviewSession::adoptDeviceMarks);
}

void MarkPanel::addKeysTo(QWidget* stacks) {
    const auto add = [&](const QKeySequence& key, auto action) {
        connect(new QShortcut(key, stacks, nullptr, nullptr, Qt::WidgetWithChildrenShortcut), &QShortcut::activated,
                this, [this, action] {
                    if (isEnabled()) {
                        action();
                    }
                });
    };
    for (const int direction : {-1, 1}) {
        const Qt::Key sideways = direction < 0 ? Qt::Key_Left : Qt::Key_Right;
        add(sideways, [this, direction] { m_session.stepMark(direction); });
        add(Qt::SHIFT | sideways, [this, direction] {
            if (const auto ms = m_session.selectedMs()) {
                m_session.moveMarkTo(*ms + direction * LevelAverage::stepMs);
            }
        });
        add(direction < 0 ? Qt::Key_Up : Qt::Key_Down, [this, direction] {
            m_level->setCurrentIndex((m_level->currentIndex() + direction + m_level->count()) % m_level->count());
        });
    }
    for (const Wave wave : allWaves) {
        add(Qt::Key_1 + static_cast<int>(wave), [this, wave] { selectWave(wave); });
    }
    add(Qt::Key_S, [this] { m_session.acceptSuggestion(); });
    add(Qt::Key_T, [this] { m_mark->setCurrentIndex(m_mark->currentIndex() ^ 1); });
    add(Qt::Key_Delete, [this] { m_session.removeWave(); });
    add(Qt::Key_A, [this] { m_session.resetWave(); });
}

void MarkPanel::selectChosen() {
    const auto [ear, db] = placesOf(m_session).at(m_level->currentIndex());
    m_session.select(
        {ear, db, m_session.selectedSeries().waves().at(m_mark->currentIndex() / 2), m_mark->currentIndex() % 2 == 1});
}

void MarkPanel::selectWave(Wave wave) {
    if (const auto waves = m_session.selectedSeries().waves(); std::count(waves.begin(), waves.end(), wave) > 0) {
        m_session.select({m_session.selection().ear, m_session.selection().levelDb, wave});
    }
}

void MarkPanel::refresh() {
    const auto places = placesOf(m_session);
    setEnabled(!places.empty());
    if (places.empty()) {
        setEntries(m_level, {});
        m_measures->setRowCount(0);
        m_response->clear();
        return;
    }
    QStringList names;
    for (const auto& [ear, db] : places) {
        names.append(earLetter(ear) + ' ' + levelText(db));
    }
    const MarkSelection& selection = m_session.selection();
    const QSignalBlocker quietLevel(m_level);
    const QSignalBlocker quietMark(m_mark);
    setEntries(m_level, names);
    m_level->setCurrentIndex(static_cast<int>(
        std::find(places.begin(), places.end(), std::pair(selection.ear, selection.levelDb)) - places.begin()));
    const AbrSeries& series = m_session.selectedSeries();
    const std::vector<Wave> waves = series.waves();
    setEntries(m_mark, markNames(series));
    m_accept->setVisible(m_session.selectedLevel().suggestion.peakMs.has_value());
    m_adopt->setVisible(!adoptingDeviceMarks(series).isEmpty());
    m_mark->setCurrentIndex(
        2 * static_cast<int>(std::find(waves.begin(), waves.end(), selection.wave) - waves.begin()) +
        (selection.isTrough ? 1 : 0));
    const WaveMark& mark = m_session.selectedLevel()[selection.wave];
    m_noWave->setEnabled(mark.peakMs || !mark.isEdited);
    m_automatic->setEnabled(mark.isEdited);
    showMeasures();
}

void MarkPanel::showMeasures() {
    const AbrSeries& series = m_session.selectedSeries();
    const AbrLevel& level = m_session.selectedLevel();
    const Norms* norms = m_session.visit().standards.normsFor(series);
    const auto cell = [&](WaveMeasure measure) { return measureText(level, measure, norms); };
    std::vector<QStringList> rows{{"", Tr::tr("ms"), Tr::tr("Norm"), Tr::tr("µV")}};
    const auto addRow = [&](WaveMeasure measure, const QString& amplitude) {
        const auto norm = norms == nullptr ? std::nullopt : norms->at(level.db, measure);
        const auto limit = [&](double sds) { return fixedText(norm->mean + sds * norm->sd, 2); };
        rows.push_back({waveMeasureSpecs().at(static_cast<std::size_t>(measure)).title, cell(measure),
                        norm ? limit(-normalSds) + "–" + limit(normalSds) : "", amplitude});
    };
    for (const Wave wave : series.waves()) {
        addRow(latencyMeasure(wave), cell(amplitudeMeasure(wave)));
    }
    if (!series.isAnimal()) {
        addRow(WaveMeasure::IToIII, {});
        addRow(WaveMeasure::IIIToV, {});
    }
    addRow(WaveMeasure::IToV, {});
    fillTable(m_measures, rows);
    m_measures->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int column : {0, 2}) {
        m_measures->horizontalHeader()->setSectionResizeMode(column, QHeaderView::ResizeToContents);
    }
    colourFlags(m_measures);
    QString response = responseName(level.response);
    if (level.confidence && !level[series.leadingWave()].isEdited) {
        // No false-alarm rate has been measured beyond this.
        constexpr double surest = 0.99;
        const QString confidence = *level.confidence > surest ? "> " + fixedText(surest, 2)
                                                              : fixedText(std::floor(*level.confidence * 100) / 100, 2);
        response = Tr::tr("%1 (%2)").arg(response, Tr::tr("confidence %1").arg(confidence));
    }
    m_response->setText(
        Tr::tr("%1\nNoise %2 nV · r %3").arg(response, cell(WaveMeasure::Noise), cell(WaveMeasure::Correlation)));
}

void colourFlags(QTableWidget* table) {
    for (int row = 0; row < table->rowCount(); ++row) {
        for (int column = 0; column < table->columnCount(); ++column) {
            if (QTableWidgetItem* item = table->item(row, column); ReviewTable::isFlagged(item->text())) {
                item->setForeground(colourOf(Ink::Caution, currentScheme()));
                item->setBackground(colourOf(Ink::CautionWash, currentScheme()));
            }
        }
    }
}

} // namespace aurium
