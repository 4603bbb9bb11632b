#include "ui/report/archival_pdf.h"

#include <QDateTime>

namespace aurium {
namespace {

QByteArray archivalMetadata(const QPdfWriter& pdf) {
    return QString(R"(<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
 xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="2" pdfaid:conformance="B"
 xmp:CreatorTool="%1" xmp:CreateDate="%2">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">%3</rdf:li></rdf:Alt></dc:title>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="r"?>)")
        .arg(pdf.creator().toHtmlEscaped(), QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
             pdf.title().toHtmlEscaped())
        .toUtf8();
}

} // namespace

// Qt writes only PDF/A-1b, which has no transparency: error bands, veils and legends would hide the curves. Part 2 of
// the standard allows it, and otherwise asks the same of a report. So the file's start (the colour profile) and end
// (its identifier) are written as for part 1, and the pages between as a usual PDF.
Sheets archivalSheetsOf(QPdfWriter& pdf, const QPageSize& paper) {
    pdf.setDocumentXmpMetadata(archivalMetadata(pdf));
    pdf.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b);
    Sheets sheets = sheetsOf(pdf, paper);
    sheets.turnPage = [&pdf, turnPage = sheets.turnPage](QPainter& painter) {
        turnPage(painter);
        pdf.setPdfVersion(QPagedPaintDevice::PdfVersion_1_4);
    };
    sheets.finish = [&pdf] { pdf.setPdfVersion(QPagedPaintDevice::PdfVersion_A1b); };
    return sheets;
}

} // namespace aurium
