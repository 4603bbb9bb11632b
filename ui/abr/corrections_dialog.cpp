#include "ui/abr/corrections_dialog.h"

#include "core/abr/conditions_text.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/text/numbers.h"
#include "core/store/norm_tables.h"
#include "ui/common/dialogs.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>

namespace aurium {
namespace {

constexpr std::array correctedEarphones{Transducer::Air, Transducer::Insert, Transducer::Headphone};

std::vector<Stimulus> correctedStimuli() {
    std::vector<Stimulus> stimuli{Stimulus::click(), Stimulus::chirp()};
    for (const auto kind : {Stimulus::Kind::Tone, Stimulus::Kind::Chirp}) {
        for (const double hz : {500, 1000, 2000, 4000}) {
            stimuli.push_back({kind, hz});
        }
    }
    return stimuli;
}

class CorrectionsEditor : public QWidget {
public:
    explicit CorrectionsEditor(const std::optional<HearingCorrections>& inUse) {
        QPushButton* example = makeButton("exampleCorrections", Tr::tr("Fill in the example"));
        m_age->setRange(0, 120);
        m_cells->setMinimumSize(440, 360);
        m_cells->setSelectionBehavior(QAbstractItemView::SelectItems);
        for (const Transducer earphones : correctedEarphones) {
            m_earphones->addItem(transducerName(earphones));
        }
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("&Name"), m_name);
        form->addRow(Tr::tr("Holds for"), hbox({{m_earphones, 1}, makeLabel(Tr::tr("from the age of")), m_age}));
        setLayout(vbox(
            {hbox({m_isOn, Stretch{}, example}),
             form,
             {m_cells, 1},
             makeParagraph(
                 Tr::tr("Each number of dB is subtracted from thresholds that are stated in dB nHL, for all patients. "
                        "The example's figures are second-hand: check them against your programme's."),
                 TextRole::Muted)}));
        m_isOn->setChecked(inUse.has_value());
        showCorrections(inUse.value_or(HearingCorrections()));
        connect(example, &QPushButton::clicked, this, [this] {
            showCorrections(exampleCorrections());
            m_isOn->setChecked(true);
        });
    }

    /// Throws Error for a missing name, or a cell that is no correction.
    [[nodiscard]] std::optional<HearingCorrections> typed() const {
        constexpr double largestDb = 60;
        if (!m_isOn->isChecked()) {
            return std::nullopt;
        }
        HearingCorrections corrections{
            checkedName(m_name->text()), correctedEarphones.at(m_earphones->currentIndex()), m_age->value(), {}};
        const std::vector<Stimulus> stimuli = correctedStimuli();
        for (int row = 0; row < m_cells->rowCount(); ++row) {
            for (const bool isBone : {false, true}) {
                const QString text = m_cells->item(row, isBone ? 2 : 1)->text().trimmed();
                const auto db = NumberReader().number(QString(text).replace(',', '.'));
                if (db && std::abs(*db) <= largestDb) {
                    corrections.entries.push_back({stimuli[row], isBone, *db});
                } else if (!text.isEmpty()) {
                    throw Error(Tr::tr("%1 is no correction.").arg(quoted(text)),
                                Tr::tr("Give a number of dB, or leave the cell empty."));
                }
            }
        }
        return corrections;
    }

private:
    void showCorrections(const HearingCorrections& corrections) {
        m_name->setText(corrections.name);
        m_earphones->setCurrentText(transducerName(corrections.earphones));
        m_age->setValue(corrections.fromAgeYears);
        std::vector<QStringList> rows{{Tr::tr("Stimulus"), Tr::tr("Air"), Tr::tr("Bone")}};
        for (const Stimulus& stimulus : correctedStimuli()) {
            rows.push_back({stimulus.message().text(), {}, {}});
            for (const auto& entry : corrections.entries) {
                if (entry.stimulus == stimulus) {
                    rows.back()[entry.isBone ? 2 : 1] = numberText(entry.db);
                }
            }
        }
        fillTable(m_cells, rows, {1, 2});
        m_cells->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    }

    QCheckBox* m_isOn = named(new QCheckBox(Tr::tr("Estimate hearing levels")), "correctsThresholds",
                              Tr::tr("Estimate hearing levels"));
    QLineEdit* m_name = named(new QLineEdit, "correctionsName", Tr::tr("Name"));
    QComboBox* m_earphones = makeChoice("correctedEarphones", Tr::tr("Earphones"));
    QSpinBox* m_age = named(new QSpinBox, "correctionsAge", Tr::tr("Lowest age in years"));
    QTableWidget* m_cells = makeTable("correctionCells", Tr::tr("Corrections in dB"));
};

} // namespace

void openCorrectionsDialog(QWidget* parent, Workspace& workspace) {
    workspace.load(parent, reviewStandardsOf, [parent, &workspace](const ReviewStandards& standards) {
        const QString title = Tr::tr("Corrections to dB eHL");
        auto* editor = new CorrectionsEditor(standards.corrections);
        openForm(parent, "correctionsForm", title, vbox({editor}), [=, &workspace](QDialog* dialog) {
            try {
                closeOnSuccess(workspace.edit(title, [typed = editor->typed()](
                                                         Database& database) { useCorrections(database, typed); }),
                               dialog);
            } catch (const Error& error) {
                showMessage(dialog, title, error.message());
            }
        });
    });
}

} // namespace aurium
