#include "ui/models/training_panel.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/ml/classifiers/kinds.h"
#include "core/results/card_text.h"
#include "core/statistics/ranks.h"
#include "ui/common/dialogs.h"
#include "ui/figures/model_figures.h"

#include <QTimer>

namespace aurium {
namespace {

enum LowerPart { NoCurves, Curves, Advanced };

/// The first entries of the choice follow FoldScheme::Kind. The other cohorts come after them.
constexpr int schemeCount = 4;

} // namespace

TrainingPanel::TrainingPanel(Workspace& workspace)
    : m_workspace(workspace), m_form(new QFormLayout),
      m_signal(makeChoice("signal", Tr::tr("Signal"), {modalityName(Modality::Abr), modalityName(Modality::Eeg)})),
      m_kind(makeChoice("kind", Tr::tr("Kind of model"))), m_kindSummary(makeParagraph({}, TextRole::Muted)),
      m_positive(makeChoice("positive", Tr::tr("Positive label"))),
      m_negative(makeChoice("negative", Tr::tr("Negative label"))),
      m_cutOff(named(new QDoubleSpinBox, "cutOff", Tr::tr("Positive from a score of"))),
      m_match(new MatchChoice("trainMatch")), m_name(named(new QLineEdit, "modelName", Tr::tr("Name of the model"))),
      m_scheme(makeChoice("scheme", Tr::tr("Validation"))), m_folds(named(new QSpinBox, "folds", Tr::tr("Folds"))),
      m_seed(named(new QSpinBox, "seed", Tr::tr("Seed"))), m_advanced(new QFormLayout), m_settings(m_advanced),
      m_obstacle(makeParagraph({}, TextRole::Caution)), m_audit(makeButton("auditCohort", Tr::tr("Audit the cohort"))),
      m_train(makePrimaryButton("train", Tr::tr("Train"))), m_showAdvanced(makeButton("advanced", Tr::tr("Advanced"))),
      m_lower(new QStackedWidget), m_noCurves(makeParagraph({}, TextRole::Muted)),
      m_loss(new Plot("lossPlot", Tr::tr("Loss during training"))) {
    m_kindSummary->setAlignment(Qt::AlignTop);
    m_kindSummary->setFixedHeight(2 * fontMetrics().lineSpacing() + 4);
    m_form->addRow(Tr::tr("&Signal"), m_signal);
    m_form->addRow(Tr::tr("&Kind"), m_kind);
    m_form->addRow(QString(), m_kindSummary);
    m_form->addRow(Tr::tr("&Positive label"), m_positive);
    m_form->addRow(m_negative->accessibleName(), m_negative);
    m_form->addRow(m_cutOff->accessibleName(), m_cutOff);
    m_form->addRow(Tr::tr("&Name"), m_name);
    m_showAdvanced->setCheckable(true);
    m_noCurves->setAlignment(Qt::AlignCenter);
    m_lower->addWidget(m_noCurves);
    m_lower->addWidget(m_loss);
    m_lower->addWidget(makeAdvancedSection());
    setLayout(vbox({makeCard(vbox({makeLabel(Tr::tr("Train a model"), TextRole::Heading), m_form, m_obstacle,
                                   hbox({m_showAdvanced, Stretch{}, m_audit, m_train})})),
                    {makeCard(vbox({m_lower})), 1}}));

    connect(m_signal, &QComboBox::currentIndexChanged, this, &TrainingPanel::updateForm);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &TrainingPanel::updateForm);
    connect(m_positive, &QComboBox::currentIndexChanged, this, &TrainingPanel::updateForm);
    connect(m_negative, &QComboBox::currentIndexChanged, this, &TrainingPanel::updateForm);
    connect(m_scheme, &QComboBox::currentIndexChanged, this, &TrainingPanel::updateForm);
    connect(m_showAdvanced, &QPushButton::toggled, this, &TrainingPanel::updateForm);
    connect(m_audit, &QPushButton::clicked, this, &TrainingPanel::audit);
    connect(m_train, &QPushButton::clicked, this, &TrainingPanel::train);
}

QWidget* TrainingPanel::makeAdvancedSection() {
    m_folds->setRange(2, 1000);
    m_folds->setValue(FoldScheme().folds);
    m_seed->setRange(0, std::numeric_limits<int>::max());
    m_seed->setValue(static_cast<int>(TrainingPlan().seed));
    m_advanced->addRow(Tr::tr("Match on"), m_match);
    m_advanced->addRow(m_scheme->accessibleName(), m_scheme);
    m_advanced->addRow(m_folds->accessibleName(), m_folds);
    m_advanced->addRow(m_seed->accessibleName(), m_seed);
    QWidget* section = makeScrollable(makePanel(padded(m_advanced, 0, 0, 8, 0)));
    section->setBackgroundRole(QPalette::Base);
    return section;
}

void TrainingPanel::showCohort(const CohortListing& cohort, const QStringList& otherCohorts) {
    showLabels(cohort.labelCounts().keys(), std::exchange(m_cohort, cohort.name) != cohort.name);
    m_simulated = cohort.isSimulated();
    const bool hasBoth = cohort.hasAbr() && cohort.hasEeg();
    m_form->setRowVisible(m_signal, hasBoth);
    if (!hasBoth) {
        m_signal->setCurrentIndex(static_cast<int>(cohort.hasEeg() ? Modality::Eeg : Modality::Abr));
    }

    QStringList schemes{Tr::tr("Folds of patients"), Tr::tr("Leave one pair out"), Tr::tr("Hold 30% out"),
                        Tr::tr("Leave one site out")};
    for (const QString& other : otherCohorts) {
        schemes.append(Tr::tr("Test on %1").arg(quoted(other)));
    }
    setEntries(m_scheme, schemes);
    for (int other = 0; other < otherCohorts.size(); ++other) {
        m_scheme->setItemData(schemeCount + other, otherCohorts[other]);
    }
    updateForm();
}

void TrainingPanel::showLabels(const QStringList& labels, bool isNewCohort) {
    std::vector<double> scores;
    for (const QString& label : labels) {
        if (const auto score = scoreInLabel(label)) {
            scores.push_back(*score);
        }
    }
    const bool hadScores = m_hasScores;
    m_hasScores = labels.size() > 2 && static_cast<qsizetype>(scores.size()) == labels.size();
    if (m_hasScores) {
        m_cutOff->setRange(*std::min_element(scores.begin(), scores.end()),
                           *std::max_element(scores.begin(), scores.end()));
        m_cutOff->setValue(isNewCohort || !hadScores ? std::round(median(scores)) : m_cutOff->value());
    }
    setEntries(m_positive, labels);
    setEntries(m_negative, QStringList{QString()} + labels);
    if (isNewCohort) {
        const QSignalBlocker quietPositive(m_positive);
        const QSignalBlocker quietNegative(m_negative);
        m_positive->setCurrentText(TrainingPlan().positive);
        m_negative->setCurrentIndex(0);
    }
    m_form->setRowVisible(m_positive, !m_hasScores);
    m_form->setRowVisible(m_negative, !m_hasScores && labels.size() > 2);
    m_form->setRowVisible(m_cutOff, m_hasScores);
}

QString TrainingPanel::obstacle() const {
    if (m_positive->count() < 2) {
        return Tr::tr("A model needs exactly two labels. Edit them in the cohort's table.");
    }
    const bool hasPickedTwo = m_negative->currentIndex() > 0 && m_negative->currentText() != m_positive->currentText();
    return m_positive->count() == 2 || m_hasScores || hasPickedTwo ? QString() : Tr::tr("Pick two different labels.");
}

void TrainingPanel::showModels(const std::vector<ModelCard>& models) {
    m_takenNames.clear();
    for (const auto& card : models) {
        m_takenNames.append(card.name);
    }
    updateForm();
}

void TrainingPanel::updateForm() {
    setEntries(m_kind, kindsFor(modality()));
    const ModelKind& kind = modelKind(m_kind->currentText(), modality());
    m_kindSummary->setText(kind.trainingSummary());
    m_settings.showKind(kind);
    m_advanced->setRowVisible(m_folds, m_scheme->currentIndex() == 0);

    const QString usualName = QString("%1 %2").arg(m_cohort, kind.key);
    QString name = usualName;
    for (int number = 2; m_takenNames.contains(name); ++number) {
        name = usualName + ' ' + QString::number(number);
    }
    m_name->setPlaceholderText(name);

    const bool twoLabels = obstacle().isEmpty();
    showText(m_obstacle, obstacle());
    m_audit->setEnabled(twoLabels);
    m_train->setEnabled(twoLabels && kind.canBeTrained() && !m_training);
    m_noCurves->setText(kind.has(ModelPart::Network)
                            ? Tr::tr("Each fold's loss appears here while the network trains.")
                            : Tr::tr("Press Train. The cohort is audited, and the model opens under Saved models."));
    m_showAdvanced->setText(m_showAdvanced->isChecked() ? Tr::tr("Hide advanced") : Tr::tr("Advanced"));
    const LowerPart curves = m_losses.empty() ? NoCurves : Curves;
    m_lower->setCurrentIndex(m_showAdvanced->isChecked() ? Advanced : curves);
}

QString TrainingPanel::modelName() const {
    return m_name->text().trimmed().isEmpty() ? m_name->placeholderText() : m_name->text();
}

TrainingRequest TrainingPanel::request() const {
    TrainingRequest request{m_cohort, m_scheme->currentData().toString(), {}};
    TrainingPlan& plan = request.plan;
    plan.kind = m_kind->currentText();
    plan.positive = m_positive->currentText();
    plan.seed = m_seed->value();
    request.groups.match = m_match->chosen();
    if (m_hasScores) {
        request.groups.cutOff = m_cutOff->value();
    } else if (m_positive->count() > 2) {
        request.groups.negative = m_negative->currentText();
    }
    if (request.testCohort.isEmpty()) {
        plan.scheme = {static_cast<FoldScheme::Kind>(m_scheme->currentIndex()), m_folds->value()};
    }
    plan.settings = m_settings.values();
    plan.settings.insert("signal", modality() == Modality::Eeg ? "eeg" : "abr");
    return request;
}

void TrainingPanel::audit() {
    m_workspace.run(
        Tr::tr("Audit %1").arg(quoted(m_cohort)), this,
        [request = request()](Database& database, const Progress& progress) {
            return auditStoredCohort(database, request, progress);
        },
        [this](const QStringList& warnings) {
            showMessage(this, Tr::tr("Cohort audit"), warnings.isEmpty() ? soundCohortText() : warnings.join("\n\n"));
        });
}

void TrainingPanel::train() {
    const QString name = modelName();
    Job* job = m_workspace.run(
        Tr::tr("Train %1").arg(quoted(name)), this,
        [request = request(), name](Database& database, const Progress& progress) {
            const Evaluation evaluation = trainModel(database, request, name, progress);
            return evaluation.auditWarnings + evaluation.warnings;
        },
        [this, name](const QStringList& warnings) {
            m_name->clear();
            m_workspace.notify(Tr::tr("Saved as %1.").arg(quoted(name)));
            onTrained(tidyName(name));
            if (!warnings.isEmpty()) {
                showMessage(this, Tr::tr("Training"), warnings.join('\n'));
            }
        });
    m_training = true;
    m_losses.clear();
    m_showAdvanced->setChecked(false);
    updateForm();

    // Epochs can come faster than the screen needs them.
    auto* redraw = new QTimer(job);
    redraw->setSingleShot(true);
    redraw->setInterval(150);
    const auto drawCurves = [this, simulated = m_simulated] {
        Figure figure = withEnglishCopy([&] { return lossFigure(m_losses); });
        figure.simulated = simulated;
        m_loss->setFigure(std::move(figure));
        updateForm();
    };
    connect(redraw, &QTimer::timeout, this, drawCurves);
    const bool hasCurves = modelKind(m_kind->currentText(), modality()).has(ModelPart::Network);
    connect(job, &Job::epochFinished, this, [this, redraw, hasCurves](const EpochLoss& loss) {
        if (hasCurves) {
            m_losses.push_back(loss);
        }
        if (!redraw->isActive()) {
            redraw->start();
        }
    });
    connect(job, &Job::finished, this, [this, drawCurves] {
        m_training = false;
        drawCurves();
    });
}

} // namespace aurium
