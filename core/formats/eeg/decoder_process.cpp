#include "core/formats/eeg/decoder_process.h"

#include "core/base/application.h"
#include "core/base/error.h"
#include "core/base/json.h"
#include "core/base/system.h"
#include "core/base/tr.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>

namespace aurium {
namespace {

class DecoderProcess {
public:
    DecoderProcess(const QString& path, const Progress& progress) : m_path(path), m_progress(progress) {
        m_process.setStandardErrorFile(QProcess::nullDevice());
        endWithThisProgram(m_process);
        m_process.start(privateFile("aurium-decoder"), {QFileInfo(path).absoluteFilePath(), languageInUse()},
                        QIODevice::ReadOnly);
        if (!m_process.waitForStarted()) {
            throw FileError(path, Tr::tr("The program that reads it, %1, cannot be started.").arg(m_process.program()),
                            Tr::tr("Install Aurium again."));
        }
    }
    ~DecoderProcess() {
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(DecoderProcess)

    QByteArray readLine() {
        waitUntil([this] { return m_process.canReadLine(); });
        return m_process.readLine();
    }

    void read(char* target, qint64 count) {
        for (qint64 done = 0; done < count; done += m_process.read(target + done, count - done)) {
            m_progress.set(static_cast<double>(done) / static_cast<double>(count));
            waitUntil([this] { return m_process.bytesAvailable() > 0; });
        }
    }

private:
    template <class Condition>
    void waitUntil(Condition holds) {
        constexpr int pollMs = 50;
        const QDeadlineTimer patience(std::chrono::minutes(5));
        while (!holds()) {
            m_progress.checkCancelled();
            if (m_process.state() == QProcess::NotRunning || patience.hasExpired()) {
                throw FileError(m_path, Tr::tr("The file is damaged: the library that reads its format failed on it."),
                                Tr::tr("Copy or export the recording again."));
            }
            m_process.waitForReadyRead(pollMs);
        }
    }

    QString m_path;
    Progress m_progress;
    QProcess m_process;
};

} // namespace

bool isGdf(const QByteArray& start) {
    return start.startsWith("GDF ") && start.size() > 5 && start[5] == '.';
}

bool isMatlabFile(const QByteArray& start) {
    return start.startsWith("MATLAB 5.0") || start.startsWith("MATLAB 7.3");
}

Recording readThroughDecoder(const QString& path, const ReadOptions& /*options*/, const Progress& progress) {
    DecoderProcess decoder(path, progress);
    const Json answer = parseJson(decoder.readLine());
    if (answer.contains("refusal")) {
        throw FileError(path, answer["refusal"].get<QString>(), {});
    }
    const auto date = [&](const char* key) { return QDate::fromString(answer.at(key).get<QString>(), Qt::ISODate); };
    Recording recording;
    recording.warnings = answer.at("warnings").get<Messages>();
    recording.statedDate = date("date");
    recording.statedPatient.birthDate = date("birth_date");
    recording.statedPatient.sex = answer.at("sex");
    Eeg& eeg = recording.eeg.emplace(Eeg{answer.at("header").get<EegHeader>(), {}, {}});
    eeg.microvolts = largeMatrix(static_cast<Eigen::Index>(eeg.channels.size()), eeg.samples);
    decoder.read(reinterpret_cast<char*>(eeg.microvolts.data()), eeg.microvolts.size() * qint64{sizeof(float)});
    return recording;
}

void sendDecoded(const Recording& recording, QIODevice& output) {
    const Eeg& eeg = recording.eeg.value();
    output.write(toBytes({{"header", static_cast<const EegHeader&>(eeg)},
                          {"warnings", recording.warnings},
                          {"date", recording.statedDate.toString(Qt::ISODate)},
                          {"birth_date", recording.statedPatient.birthDate.toString(Qt::ISODate)},
                          {"sex", recording.statedPatient.sex}}) +
                 '\n');
    output.write(reinterpret_cast<const char*>(eeg.microvolts.data()), eeg.microvolts.size() * qint64{sizeof(float)});
}

void sendRefusal(const QString& message, QIODevice& output) {
    output.write(toBytes({{"refusal", message}}) + '\n');
}

} // namespace aurium
