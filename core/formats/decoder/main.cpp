#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/formats/decoder/decoders.h"
#include "core/formats/eeg/decoder_process.h"
#include "core/formats/eeg/eeg_checks.h"

// aurium-decoder FILE LANGUAGE, for readThroughDecoder() alone.
// NOLINTNEXTLINE(bugprone-exception-escape): to its caller a crash is one more refusal.
int main(int argc, char** argv) {
    using namespace aurium;
    const QCoreApplication application(argc, argv);
    const QString path = QCoreApplication::arguments().value(1);
    setUpApplication(QCoreApplication::arguments().value(2));

    // The libraries print their remarks on standard output.
    QFile output;
    output.open(takeStandardOutput(), QIODevice::WriteOnly | QIODevice::Unbuffered);

    try {
        const bool gdf = isGdf(InputFile(path, largestEegFileBytes).read(8));
        sendDecoded(gdf ? decodeGdf(path) : decodeEeglab(path), output);
    } catch (const std::exception& exception) {
        // The caller names the file, as the user did.
        QString message = describe(exception);
        const QString prefix = Tr::tr("%1: %2").arg(path, QString());
        sendRefusal(message.startsWith(prefix) ? message.remove(0, prefix.size()) : message, output);
    }
}
