#include "ui/patients/visit_form.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/stale_forms.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QDateEdit>
#include <QIntValidator>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace aurium {
namespace {

/// A whole number that may be left open.
QLineEdit* makeScore(const QString& name, const QString& title, int lowest, int highest, std::optional<int> value) {
    auto* field = named(new QLineEdit(value ? QString::number(*value) : QString()), name, title);
    auto* validator = new QIntValidator(lowest, highest, field);
    validator->setLocale(QLocale::c());
    field->setValidator(validator);
    return field;
}

std::optional<int> scoreIn(const QLineEdit* field) {
    return field->hasAcceptableInput() ? std::optional(QLocale::c().toInt(field->text())) : std::nullopt;
}

/// What to tell the user about the first number that is out of range; empty if there is none.
QString complaintAbout(const QDialog* dialog) {
    for (const auto* field : dialog->findChildren<QLineEdit*>()) {
        const auto* range = qobject_cast<const QIntValidator*>(field->validator());
        if (range != nullptr && !field->text().isEmpty() && !field->hasAcceptableInput()) {
            return Tr::tr("%1: give a number from %2 to %3, or leave it empty.")
                .arg(field->accessibleName())
                .arg(range->bottom())
                .arg(range->top());
        }
    }
    return {};
}

/// The pure-tone audiogram: a row for each ear by air, then by bone.
class AudiogramGrid : public QGridLayout {
public:
    explicit AudiogramGrid(const VisitDetails& details) {
        setSpacing(3);
        addWidget(makeLabel(Tr::tr("kHz"), TextRole::Muted), 0, 0);
        for (int place = 0; place < static_cast<int>(audiogramHz.size()); ++place) {
            addWidget(makeLabel(numberText(audiogramHz.at(place) / 1000.0), TextRole::Muted), 0, place + 1,
                      Qt::AlignHCenter);
        }
        for (const bool isBone : {false, true}) {
            for (const Ear ear : {Ear::Right, Ear::Left}) {
                addRow(details, ear, isBone);
            }
        }
    }

    void writeTo(VisitDetails& details) const {
        for (const Row& row : m_rows) {
            auto& hearing = (row.isBone ? details.boneAudiogram : details.audiogram).at(row.ear);
            std::transform(row.levels.begin(), row.levels.end(), hearing.begin(), scoreIn);
            (row.isBone ? details.isBoneMasked : details.isAirMasked).at(row.ear) = row.masked->isChecked();
        }
    }

private:
    struct Row {
        std::size_t ear;
        bool isBone;
        QCheckBox* masked;
        std::vector<QLineEdit*> levels;
    };

    void addRow(const VisitDetails& details, Ear ear, bool isBone) {
        const QString name = earKey(ear) + (isBone ? "Bone" : "");
        const QString title = Tr::tr("%1, %2").arg(earName(ear), isBone ? Tr::tr("Bone") : Tr::tr("Air"));
        Row& row = m_rows.emplace_back(Row{static_cast<std::size_t>(ear), isBone, new QCheckBox(Tr::tr("masked")), {}});
        const auto line = static_cast<int>(m_rows.size());
        QLabel* label = makeLabel(earLetter(ear) + ' ' + (isBone ? Tr::tr("Bone") : Tr::tr("Air")));
        label->setStyleSheet("color: " + colourOf(earInk(ear), currentScheme()).name());
        addWidget(label, line, 0);
        for (const int hz : audiogramHz) {
            if (!isBone || hz <= highestBoneHz) {
                const auto db = (isBone ? details.boneAudiogram : details.audiogram).at(row.ear).at(row.levels.size());
                row.levels.push_back(
                    makeScore(name + QString::number(hz), Tr::tr("%1 at %2 Hz").arg(title).arg(hz), -20, 120, db));
                row.levels.back()->setFixedWidth(46);
                addWidget(row.levels.back(), line, static_cast<int>(row.levels.size()));
            }
        }
        row.masked->setChecked((isBone ? details.isBoneMasked : details.isAirMasked).at(row.ear));
        addWidget(named(row.masked, name + "Masked", Tr::tr("%1, %2").arg(title, Tr::tr("masked"))), line,
                  static_cast<int>(audiogramHz.size()) + 1);
    }

    std::vector<Row> m_rows;
};

} // namespace

void openVisitForm(QWidget* parent, Workspace& workspace, Key patient, const StoredVisit& visit, bool hasRecordings) {
    const VisitDetails& details = visit.details;
    auto* date = named(new QDateEdit(visit.date), "visitDate", Tr::tr("Date"));
    date->setDisplayFormat(Tr::tr("d MMM yyyy"));
    date->setCalendarPopup(true);
    QComboBox* side = makeChoice("tinnitusSide", Tr::tr("Side of the tinnitus"), tinnitusSideNames());
    side->setCurrentIndex(static_cast<int>(details.side));
    QLineEdit* pitch = makeScore("pitch", Tr::tr("Pitch"), 20, 20'000, details.pitchHz);
    QLineEdit* thi = makeScore("thi", Tr::tr("THI"), 0, 100, details.thi);
    QLineEdit* annoyance = makeScore("annoyance", Tr::tr("Annoyance"), 0, 10, details.annoyance);
    auto* therapy = named(new QLineEdit(details.therapy), "therapy", Tr::tr("Therapy"));
    therapy->setMaxLength(longestName);
    auto* site = named(new QLineEdit(details.site), "site", Tr::tr("Site"));
    site->setMaxLength(longestName);
    auto* notes = named(new QPlainTextEdit(details.notes), "visitNotes", Tr::tr("Notes"));
    notes->setTabChangesFocus(true);
    notes->setMaximumHeight(90);
    QPushButton* remove = makeButton("deleteVisit", Tr::tr("Delete visit…"));
    remove->setEnabled(visit.key != 0 && !hasRecordings);

    auto* hearing = new AudiogramGrid(details);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Date"), hbox({date, makeLabel(Tr::tr("Site")), {site, 1}, remove}));
    form->addRow(Tr::tr("Tinnitus &side"), side);
    form->addRow(Tr::tr("&Pitch (Hz)"), pitch);
    form->addRow(Tr::tr("T&HI (0 to 100)"), thi);
    form->addRow(Tr::tr("&Annoyance (0 to 10)"), annoyance);
    form->addRow(Tr::tr("Audiogram (dB HL)"), hearing);
    form->addRow(Tr::tr("&Therapy"), therapy);
    form->addRow(Tr::tr("&Notes"), notes);

    const QString title = visit.key == 0 ? Tr::tr("New visit") : Tr::tr("Visit details");
    QDialog* opened = openForm(parent, "visitForm", title, form, [=, &workspace](QDialog* dialog) {
        if (const QString complaint = complaintAbout(dialog); !complaint.isEmpty()) {
            showMessage(dialog, title, complaint);
            return;
        }
        StoredVisit edited{visit.key,
                           date->date(),
                           visit.dateIsStated,
                           {static_cast<TinnitusSide>(side->currentIndex()),
                            scoreIn(pitch),
                            scoreIn(thi),
                            scoreIn(annoyance),
                            {},
                            therapy->text().simplified(),
                            notes->toPlainText().trimmed()}};
        edited.details.site = tidyName(site->text());
        hearing->writeTo(edited.details);
        closeOnSuccess(
            workspace.edit(title, [=](Database& database) { changeVisit(database, patient, visit, edited); }), dialog);
    });
    QObject::connect(remove, &QPushButton::clicked, opened, [=, &workspace] {
        confirm(opened, Tr::tr("Delete the visit of %1?").arg(dateText(visit.date)),
                Tr::tr("Its details and conclusion go too."), Tr::tr("Delete visit"), [=, &workspace] {
                    closeOnSuccess(
                        workspace.edit(title, [key = visit.key](Database& database) { deleteVisit(database, key); }),
                        opened);
                });
    });
}

} // namespace aurium
