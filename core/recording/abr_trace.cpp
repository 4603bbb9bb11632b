#include "core/recording/abr_trace.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QtEndian>

namespace aurium {

QByteArray samplesAsBytes(const AbrTrace& trace) {
    constexpr qsizetype width = sizeof(float);
    QByteArray bytes((trace.microvolts.size() + trace.halvesMicrovolts.size()) * width, Qt::Uninitialized);
    qToLittleEndian<float>(trace.microvolts.data(), trace.microvolts.size(), bytes.data());
    if (trace.halvesMicrovolts.size() > 0) {
        qToLittleEndian<float>(trace.halvesMicrovolts.data(), trace.halvesMicrovolts.size(),
                               bytes.data() + trace.microvolts.size() * width);
    }
    return bytes;
}

bool readSamples(const QByteArray& bytes, Eigen::Index samples, AbrTrace& trace) {
    constexpr qsizetype width = sizeof(float);
    if (samples <= 0 || samples > bytes.size() || bytes.size() % (samples * width) != 0) {
        return false;
    }
    Eigen::MatrixXf columns(samples, bytes.size() / width / samples);
    qFromLittleEndian<float>(bytes.data(), columns.size(), columns.data());
    trace.microvolts = columns.col(0);
    trace.halvesMicrovolts = columns.rightCols(columns.cols() - 1);
    return true;
}

QString levelText(std::optional<double> levelDb) {
    return levelDb ? Tr::tr("%1 dB").arg(numberText(*levelDb)) : Tr::tr("No level");
}

QString defaultTraceName(const AbrTrace& trace) {
    const LanguageScope stored(english);
    return (trace.ear == Ear::Unknown ? QString() : earLetter(trace.ear) + ' ') + levelText(trace.levelDb);
}

} // namespace aurium
