#include "tests/support/packed_files.h"

#include "tests/support/eeg_files.h"
#include "tests/support/mat_layout.h"
#include "tests/support/zip_file.h"

namespace aurium::test {
namespace {

constexpr MatLayout littleMat;

template <class Number>
QByteArray packed(Number number) {
    return littleMat.packed(number);
}

} // namespace

QByteArray sampleGdf() {
    const Eeg eeg = sampleEeg();
    QByteArray file = QByteArray("GDF 2.20").leftJustified(184, 0) + packed<qint16>(4).leftJustified(52, 0) +
                      packed<qint64>(4) + packed(1) + packed(1) + packed(3);
    for (const Channel& channel : eeg.channels) {
        file += channel.name.toLatin1().leftJustified(16, 0);
    }
    constexpr qint16 microvolts = 4275;
    for (const QByteArray& field :
         {QByteArray(86, 0), packed(microvolts), packed(-500.0), packed(500.0), packed(-1000.0), packed(1000.0),
          QByteArray(80, 0), packed(100), packed(3), QByteArray(32, 0)}) {
        file += field.repeated(3);
    }
    for (int record = 0; record < 4; ++record) {
        for (const float value : eeg.microvolts.middleCols(100L * record, 100).reshaped<Eigen::RowMajor>()) {
            file += packed(static_cast<qint16>(2 * value));
        }
    }
    return file + packed(0x301) + packed(100.0F) + packed(51) + packed(151) + packed(301) + packed<qint16>(1) +
           packed<qint16>(2) + packed<qint16>(1);
}

EeglabFile::EeglabFile(const QByteArray& dataFile) {
    for (const auto& [name, value] :
         {std::pair{"nbchan", 3}, {"pnts", 400}, {"trials", 1}, {"srate", 100}, {"xmin", 0}}) {
        setNumber(name, value);
    }
    setEvents({{"1", 51}, {"2", 151}, {"1", 301}});
    variables["chanlocs"] = [](const QByteArray& name) {
        return littleMat.structs(name, {"labels"}, 3,
                                 littleMat.text({}, "Fz") + littleMat.text({}, "Cz") + littleMat.text({}, "VEOG"));
    };
    variables["data"] = [dataFile](const QByteArray& name) {
        return dataFile.isEmpty() ? littleMat.array(name, 7, 3, 400, littleMat.element(7, samples()))
                                  : littleMat.text(name, dataFile);
    };
}

void EeglabFile::setNumber(const QByteArray& name, double value) {
    variables[name] = [value](const QByteArray& shown) { return littleMat.number(shown, value); };
}

void EeglabFile::setEvents(const QList<std::pair<QByteArray, double>>& events) {
    QByteArray values;
    for (const auto& [type, latency] : events) {
        values += (type.toInt() > 0 ? littleMat.number({}, type.toInt()) : littleMat.text({}, type)) +
                  littleMat.number({}, latency);
    }
    variables["event"] = [values, count = events.size()](const QByteArray& name) {
        return littleMat.structs(name, {"type", "latency"}, count, values);
    };
}

QByteArray EeglabFile::bytes(bool inStruct) const {
    QByteArray values;
    for (const auto& [name, layOut] : variables.asKeyValueRange()) {
        values += layOut(inStruct ? QByteArray() : name);
    }
    return littleMat.header() + (inStruct ? littleMat.structs("EEG", variables.keys(), 1, values) : values);
}

QByteArray EeglabFile::samples() {
    const Eeg eeg = sampleEeg();
    QByteArray bytes;
    for (const float value : eeg.microvolts.reshaped()) {
        bytes += packed(value);
    }
    return bytes;
}

WorkbookFile::WorkbookFile() {
    parts["xl/workbook.xml"] = R"(<workbook xmlns:r="r"><workbookPr/><sheets></sheets></workbook>)";
    parts["xl/_rels/workbook.xml.rels"] =
        R"(<Relationships><Relationship Id="a" Type="x/styles" Target="styles.xml"/>)"
        R"(<Relationship Id="b" Type="x/sharedStrings" Target="/xl/strings.xml"/></Relationships>)";
    parts["xl/styles.xml"] =
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/>)"
        R"(<numFmt numFmtId="165" formatCode="[$-407]dd\.mm\.yy"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>)"
        R"(<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>)";
    parts["xl/strings.xml"] =
        "<sst><si><t>patient</t></si><si><r><t>fi</t></r><r><t>le</t></r><rPh><t>hint</t></rPh></si></sst>";
}

void WorkbookFile::addSheet(const QByteArray& name, const QByteArray& content, const QByteArray& attributes) {
    const QByteArray id = "sheet" + QByteArray::number(parts.size());
    parts["xl/workbook.xml"].replace(
        "</sheets>", QByteArray("<sheet name='" + name + "' r:id='" + id + "' " + attributes + "/></sheets>"));
    parts["xl/_rels/workbook.xml.rels"].replace(
        "</Relationships>", QByteArray("<Relationship Id='" + id + "' Target='" + id + "'/></Relationships>"));
    parts["xl/" + id] = "<worksheet>" + content + "</worksheet>";
}

void WorkbookFile::addTable(const QByteArray& name, const QByteArray& text, const QByteArray& attributes) {
    QByteArray rows;
    for (const QByteArray& line : text.split('\n')) {
        rows += "<row>";
        for (const QByteArray& cell : line.split(',')) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            rows += isNumber ? "<c><v>" + cell + "</v></c>" : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
        }
        rows += "</row>";
    }
    addSheet(name, "<sheetData>" + rows + "</sheetData>", attributes);
}

QByteArray WorkbookFile::bytes() const {
    return zipFile(parts, ZIP_CM_DEFLATE);
}

} // namespace aurium::test
