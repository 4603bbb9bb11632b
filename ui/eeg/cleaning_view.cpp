#include "ui/eeg/cleaning_view.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/theme.h"

#include <QPainter>

namespace aurium {
namespace {

constexpr QSize componentIconSize(64, 70);

/// A bare head, too small for a plot of its own.
QIcon componentIcon(const Figure& head, double pixelRatio) {
    QPixmap icon(componentIconSize * pixelRatio);
    icon.fill(Qt::transparent);
    if (head.map) {
        QPainter painter(&icon);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.translate(icon.width() / 2.0, icon.height() - icon.width() / 2.0);
        painter.scale(0.48 * icon.width(), -0.48 * icon.width());
        painter.drawImage(QRectF(-1, -1, 2, 2), head.map->image().mirrored());
        QPolygonF outline;
        const Series& rim = head.series.front();
        std::transform(rim.x.begin(), rim.x.end(), rim.y.begin(), std::back_inserter(outline),
                       [](double x, double y) { return QPointF(x, y); });
        painter.setPen(QPen(colourOf(Ink::Muted, currentScheme()), 0.04));
        painter.drawPolyline(outline);
    }
    QIcon untinted(icon);
    untinted.addPixmap(icon, QIcon::Selected);
    return untinted;
}

/// Returns the first seconds of an ICA component, in µV at the channel where it is strongest.
Figure componentFigure(const Decomposition& found, int index, bool simulated) {
    const Eigen::RowVectorXf source = found.excerpt.row(index) * found.ica.patterns.col(index).maxCoeff();
    const double seconds = static_cast<double>(source.size() - 1) / found.excerptRateHz;
    const Eigen::ArrayXd times = Eigen::ArrayXd::LinSpaced(source.size(), 0, seconds);
    const double reach = 1.1 * scaleFor(source, /*signedValues=*/true).to;
    Figure figure;
    figure.title =
        Tr::tr("Component %1: %2 of the variance").arg(index + 1).arg(percentText(found.components[index].share));
    figure.simulated = simulated;
    figure.x = {Tr::tr("Time (s)"), 0, seconds, {}};
    figure.y = {Tr::tr("At its peak (µV)"), -reach, reach, {}};
    figure.series.push_back({Tr::tr("Component %1").arg(index + 1),
                             Ink::Text,
                             Series::Style::Line,
                             1,
                             1,
                             false,
                             0,
                             {times.begin(), times.end()},
                             {source.begin(), source.end()}});
    if (found.hasEyeChannels) {
        figure.captions.emplace_back(
            QPointF(seconds / 2, -0.7 * reach),
            Tr::tr("Correlation with the eyes: %1").arg(fixedText(found.components[index].eyeCorrelation, 2)));
    }
    return figure;
}

} // namespace

CleaningView::CleaningView(Workspace& workspace)
    : m_workspace(workspace), m_run(makeChoice("cleanedRun", Tr::tr("Run"))),
      m_advice(makeParagraph({}, TextRole::Muted)),
      m_components(named(new QListWidget, "components", Tr::tr("ICA components; checked ones are dropped"))),
      m_apply(makePrimaryButton("applyComponents", Tr::tr("Apply"))),
      m_source(new Plot("componentPlot", Tr::tr("The component's first seconds"))),
      m_logTitle(makeLabel({}, TextRole::Heading)), m_log(makeTable("dropLog", Tr::tr("Dropped and repaired trials"))) {
    m_components->setViewMode(QListView::IconMode);
    m_components->setMovement(QListView::Static);
    m_components->setResizeMode(QListView::Adjust);
    m_components->setIconSize(componentIconSize);
    m_components->setGridSize({108, 102});
    m_components->setFrameShape(QFrame::NoFrame);
    m_components->setFont(auriumFont(8.5));
    m_log->setSelectionMode(QAbstractItemView::SingleSelection);
    QFrame* components =
        makeCard(vbox({hbox({makeLabel(Tr::tr("ICA components"), TextRole::Heading), Stretch{}, m_run, m_apply}),
                       m_advice,
                       {m_components, 1}}));
    QFrame* log =
        makeCard(vbox({m_logTitle, {m_log, 1}, makeLabel(Tr::tr("Double-click a trial to see it."), TextRole::Muted)}));
    setLayout(hbox({{components, 3}, {vbox({{makeCard(vbox({m_source})), 1}, {log, 1}}), 2}}));

    connect(m_run, &QComboBox::activated, this, &CleaningView::showRun);
    connect(m_components, &QListWidget::currentRowChanged, this, &CleaningView::showChosenComponent);
    connect(m_components, &QListWidget::itemChanged, this,
            [this] { m_apply->setEnabled(checkedComponents() != decomposition()->droppedComponents()); });
    connect(m_apply, &QPushButton::clicked, this, [this] {
        m_workspace.edit(Tr::tr("Choose components"),
                         [key = m_set.runs.at(m_run->currentIndex()).key, dropped = checkedComponents()](
                             Database& database) { setDroppedComponents(database, key, dropped); });
    });
    connect(m_log, &QTableWidget::cellActivated, this,
            [this](int row) { onTrialChosen(m_run->currentIndex(), m_loggedSeconds.at(row)); });
}

void CleaningView::showReview(const EegSet& set, std::shared_ptr<const EegReview> review) {
    m_set = set;
    m_review = std::move(review);
    setEntries(m_run, set.files());
    m_run->setVisible(set.runs.size() > 1);
    m_stale = true;
    if (isVisible()) {
        showRun();
    }
}

void CleaningView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (m_stale) {
        showRun();
    }
}

const Decomposition* CleaningView::decomposition() const {
    return m_review->decompositions.empty() ? nullptr : &m_review->decompositions.at(m_run->currentIndex());
}

std::vector<int> CleaningView::checkedComponents() const {
    std::vector<int> checked;
    for (int row = 0; row < m_components->count(); ++row) {
        if (m_components->item(row)->checkState() == Qt::Checked) {
            checked.push_back(row);
        }
    }
    return checked;
}

void CleaningView::showRun() {
    m_stale = false;
    showComponents();
    showChosenComponent();
    showLog();
}

void CleaningView::showComponents() {
    const QSignalBlocker quiet(m_components);
    const int chosen = m_components->currentRow();
    m_components->clear();
    m_apply->setEnabled(false);
    const Decomposition* found = decomposition();
    const DropLog& run = m_review->analysis.runs.at(m_run->currentIndex());
    m_apply->setVisible(found != nullptr && !found->components.empty());
    if (found == nullptr || found->components.empty()) {
        m_advice->setText(
            found == nullptr
                ? (run.steps.texts() + QStringList{Tr::tr("This cleaning uses no ICA. Choose another under Settings.")})
                      .join(' ')
                : Tr::tr("There are too few channels, or too little signal, for ICA."));
        return;
    }
    m_advice->setText(Tr::tr("Checked components are taken out of the signal. The nose is at the top."));
    const ScalpProjector scalp(m_set.runs.at(m_run->currentIndex()).eeg->namesOf(ChannelKind::Eeg));
    for (int index = 0; index < static_cast<int>(found->components.size()); ++index) {
        const Component& component = found->components[index];
        const QString text =
            Tr::tr("%1 · %2").arg(index + 1).arg(component.isOcular ? Tr::tr("eyes") : percentText(component.share));
        const Figure head = scalp.figure({{{}, found->ica.patterns.col(index)}}, {}, /*signedValues=*/true);
        auto* item = new QListWidgetItem(componentIcon(head, devicePixelRatioF()), text, m_components);
        item->setCheckState(component.dropped ? Qt::Checked : Qt::Unchecked);
    }
    m_components->setCurrentRow(std::clamp(chosen, 0, m_components->count() - 1));
}

void CleaningView::showChosenComponent() {
    const int index = m_components->currentRow();
    m_source->parentWidget()->setVisible(index >= 0);
    if (index < 0) {
        return;
    }
    m_source->setFigure(withEnglishCopy([&] { return componentFigure(*decomposition(), index, m_review->simulated); }));
}

void CleaningView::showLog() {
    const DropLog& run = m_review->analysis.runs.at(m_run->currentIndex());
    std::vector<QStringList> rows{{Tr::tr("At (s)"), Tr::tr("Trial"), Tr::tr("Reason")}};
    m_loggedSeconds.clear();
    for (const auto& trial : run.trials) {
        if (!trial.isKept() || !trial.repaired.empty()) {
            m_loggedSeconds.push_back(m_review->analysis.layout.onsetSeconds(trial.start));
            rows.push_back({fixedText(m_loggedSeconds.back(), 1), conditionName(trial.condition), trial.fateText()});
        }
    }
    const auto dropped = std::count_if(run.trials.begin(), run.trials.end(), std::not_fn(&Trial::isKept));
    m_logTitle->setText(Tr::tr("Drop log: %1 of %2 trials").arg(dropped).arg(run.trials.size()));
    fillTable(m_log, rows);
}

} // namespace aurium
