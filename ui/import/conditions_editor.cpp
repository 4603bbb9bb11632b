#include "ui/import/conditions_editor.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/formats/abr/trace_field_text.h"

#include <QLineEdit>

#include <QKeyEvent>
#include <algorithm>

namespace aurium {
namespace {

enum ScopeEntry { AllTracesEntry, ChosenTracesEntry };

QStringList allFieldNames() {
    QStringList names;
    std::transform(allTraceFields.begin(), allTraceFields.end(), std::back_inserter(names), fieldName);
    return names;
}

QString shownValue(TraceField field, const AbrTrace& trace) {
    if (isStated(field, trace)) {
        return fieldMessage(field, trace).text();
    }
    return field == TraceField::Control ? Tr::tr("no control run") : Message("unstated").text();
}

} // namespace

ConditionsEditor::ConditionsEditor()
    : m_table(makeTable("conditionsTraces", Tr::tr("The recording's traces"))),
      m_scope(makeChoice("conditionsScope", Tr::tr("Which traces to correct"), {Tr::tr("All traces"), {}})),
      m_field(makeChoice("conditionsField", Tr::tr("The condition to set"), allFieldNames())),
      m_value(makeChoice("conditionsValue", Tr::tr("The value to set"))),
      m_join(makeButton("joinTraces", Tr::tr("Join"))) {
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_value->setEditable(true);
    m_value->setInsertPolicy(QComboBox::NoInsert);
    m_value->setCompleter(nullptr);
    m_value->lineEdit()->setPlaceholderText(Tr::tr("Several"));
    m_field->setMaxVisibleItems(m_field->count());
    QPushButton* invert = makeButton("invertTraces", Tr::tr("Turn over"));
    invert->setToolTip(Tr::tr("Turn the traces upside down, as after swapped electrodes"));
    m_join->setToolTip(Tr::tr("Join traces that differ only in words or settings that are not understood"));
    setLayout(vbox({{m_table, 1}, hbox({{m_scope, 1}, {m_field, 1}, {m_value, 1}, invert, m_join})}));

    connect(m_table, &QTableWidget::itemSelectionChanged, this, [this] {
        m_scope->setCurrentIndex(m_table->selectionModel()->hasSelection() ? ChosenTracesEntry : AllTracesEntry);
        showChoice();
    });
    connect(m_table, &QTableWidget::currentCellChanged, this, [this] {
        if (onCurrentTraceChanged) {
            onCurrentTraceChanged();
        }
    });
    connect(m_table, &QTableWidget::cellActivated, this, [this](int /*row*/, int column) { editColumn(column); });
    connect(m_scope, &QComboBox::activated, this, [this](int entry) {
        if (entry == AllTracesEntry) {
            m_table->clearSelection();
        } else if (!m_table->selectionModel()->hasSelection()) {
            m_table->selectRow(static_cast<int>(currentTrace()));
        }
    });
    connect(m_field, &QComboBox::currentIndexChanged, this, &ConditionsEditor::showChoice);
    connect(m_value, &QComboBox::activated, this, [this](int entry) { setValue(m_value->itemData(entry).toString()); });
    connect(m_value->lineEdit(), &QLineEdit::editingFinished, this, [this] {
        // A value that is typed counts also if the user goes straight on to the next control.
        if (m_value->lineEdit()->isModified()) {
            const int entry = m_value->findText(m_value->currentText());
            setValue(entry < 0 ? m_value->currentText().trimmed() : m_value->itemData(entry).toString());
        }
    });
    const auto requestFlag = [this](bool Correction::*flag) {
        Correction correction;
        correction.*flag = true;
        request(correction);
    };
    connect(invert, &QPushButton::clicked, this, [requestFlag] { requestFlag(&Correction::invert); });
    connect(m_join, &QPushButton::clicked, this, [requestFlag] { requestFlag(&Correction::join); });
}

void ConditionsEditor::showTraces(std::vector<AbrTrace> traces) {
    m_traces = std::move(traces);
    std::vector<QStringList> rows = conditionsTable(m_traces);
    rows.front() << Tr::tr("Span (ms)") << Tr::tr("Rate (kHz)");
    for (std::size_t index = 0; index < m_traces.size(); ++index) {
        const AbrTrace& trace = m_traces[index];
        rows[index + 1] << Tr::tr("%1 to %2").arg(fixedText(trace.startMs, 1), fixedText(trace.endMs(), 1))
                        << fixedText(trace.sampleRateHz / 1000, 1);
    }
    const std::set<std::size_t> chosen = chosenTraces();
    fillTable(m_table, rows);
    // A new column is not selected with its row.
    const QSignalBlocker quiet(m_table);
    for (const std::size_t row : chosen) {
        m_table->selectionModel()->select(m_table->model()->index(static_cast<int>(row), 0),
                                          QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
    showChoice();
}

void ConditionsEditor::keyPressEvent(QKeyEvent* event) {
    // Return confirms a value. Passed on, it would also press the dialog's default button.
    event->setAccepted(event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter);
}

void ConditionsEditor::clearChoice() {
    m_table->clearSelection();
}

std::size_t ConditionsEditor::currentTrace() const {
    return std::max(m_table->currentRow(), 0);
}

TraceField ConditionsEditor::field() const {
    return allTraceFields.at(m_field->currentIndex());
}

std::set<std::size_t> ConditionsEditor::chosenTraces() const {
    std::set<std::size_t> places;
    for (const QModelIndex& row : m_table->selectionModel()->selectedRows()) {
        if (static_cast<std::size_t>(row.row()) < m_traces.size()) {
            places.insert(row.row());
        }
    }
    return places;
}

void ConditionsEditor::showChoice() {
    const std::set<std::size_t> chosen = chosenTraces();
    m_scope->setItemText(ChosenTracesEntry,
                         chosen.empty() ? Tr::tr("Chosen traces")
                                        : Tr::tr("%n chosen trace(s)", nullptr, static_cast<int>(chosen.size())));
    QStringList present;
    bool anyApart = false;
    for (std::size_t index = 0; index < m_traces.size(); ++index) {
        if (chosen.empty() || chosen.count(index) > 0) {
            const auto& settings = m_traces[index].otherSettings;
            present.append(shownValue(field(), m_traces[index]));
            anyApart |= settings.size() > settings.count(chirpVariantKey);
        }
    }
    present.removeDuplicates();
    m_join->setEnabled(anyApart);
    m_value->clear();
    for (const QString& value : usualValues(field())) {
        m_value->addItem(shownValue(field(), requireCondition(field(), value)), value);
    }
    if (field() != TraceField::Control) {
        m_value->addItem(shownValue(field(), {}), QString());
    }
    const QString shared = present.size() == 1 ? present.front() : QString();
    m_value->setCurrentIndex(m_value->findText(shared));
    m_value->setEditText(shared);
}

void ConditionsEditor::editColumn(int column) {
    if (const int entry = m_field->findText(m_table->horizontalHeaderItem(column)->text()); entry >= 0) {
        m_field->setCurrentIndex(entry);
    }
    m_value->setFocus();
    m_value->lineEdit()->selectAll();
}

void ConditionsEditor::setValue(const QString& text) {
    m_value->lineEdit()->setModified(false);
    Correction correction;
    correction.conditions[field()] = text;
    request(correction);
}

void ConditionsEditor::request(const Correction& correction) {
    onCorrected(correction, chosenTraces());
}

} // namespace aurium
