#pragma once

#include <QByteArray>

// Writers that follow the ABR devices' formats, with none of the product's code. Each file has a trace at 70 dB and
// one at 80 dB, the second at 25 kHz, a ramp of 100 samples that rises by 0.01 µV a sample.

namespace aurium::test {

QByteArray eatonPeabodyFile();
QByteArray cfts3File();
/// The halves of the ramp are 1.5 and `shareOfB` times its size.
QByteArray eclipseFile(double shareOfB = 0.5);
QByteArray bioLogicFile();

// The first trace is the subject M1's.
QByteArray bioSigFile(const QByteArray& secondSubject = "M1");
QByteArray tdtTextFile(const QByteArray& secondSubject = "M1");
QByteArray arfFile(const QByteArray& secondSubject = "M1", float gain = 1);

} // namespace aurium::test
