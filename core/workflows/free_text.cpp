#include "core/workflows/free_text.h"

#include <QCryptographicHash>

namespace aurium {

AbrTrace withoutFreeText(AbrTrace trace) {
    trace.name.clear();
    for (QMap<QString, QString>* settings : {&trace.otherSettings, &trace.deviceSettings}) {
        for (QString& value : *settings) {
            bool isNumber = false;
            value.toDouble(&isNumber);
            value =
                isNumber ? value : QCryptographicHash::hash(value.toUtf8(), QCryptographicHash::Sha256).toHex().left(6);
        }
    }
    return trace;
}

} // namespace aurium
