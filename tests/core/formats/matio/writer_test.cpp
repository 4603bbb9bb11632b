#include "core/formats/readers.h"
#include "tests/support/checks.h"
#include "tests/support/eeg_files.h"

#include <matio.h>

#include <array>

namespace aurium::test {
namespace {

matvar_t* matioNumber(double value, const char* name = nullptr) {
    std::array<std::size_t, 2> size{1, 1};
    return Mat_VarCreate(name, MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), &value, 0);
}

matvar_t* matioText(QByteArray text) {
    std::array<std::size_t, 2> size{1, static_cast<std::size_t>(text.size())};
    return Mat_VarCreate(nullptr, MAT_C_CHAR, MAT_T_UINT8, 2, size.data(), text.data(), 0);
}

/// `values` has the fields of one element after another.
matvar_t* matioStruct(const char* name, std::vector<const char*> fields, const std::vector<matvar_t*>& values) {
    std::array<std::size_t, 2> size{1, values.size() / fields.size()};
    matvar_t* all = Mat_VarCreateStruct(name, 2, size.data(), fields.data(), static_cast<unsigned>(fields.size()));
    for (std::size_t index = 0; index < values.size(); ++index) {
        Mat_VarSetStructFieldByIndex(all, index % fields.size(), index / fields.size(), values[index]);
    }
    return all;
}

struct MatioForm {
    mat_ft version;
    matio_compression compression;
};

/// Has matio write the sample EEG with these events: type, latency and duration by turns.
Eeg readAsMatioWrites(const MatioForm& form, const std::vector<matvar_t*>& events) {
    Eigen::MatrixXf samples = sampleEeg().microvolts;
    std::array<std::size_t, 2> size{3, 400};
    matvar_t* eeg =
        matioStruct("EEG", {"nbchan", "pnts", "srate", "data", "chanlocs", "event"},
                    {matioNumber(3), matioNumber(400), matioNumber(100),
                     Mat_VarCreate(nullptr, MAT_C_SINGLE, MAT_T_SINGLE, 2, size.data(), samples.data(), 0),
                     matioStruct(nullptr, {"labels"}, {matioText("Fz"), matioText("Cz"), matioText("VEOG")}),
                     matioStruct(nullptr, {"type", "latency", "duration"}, events)});
    const Scratch scratch;
    mat_t* file = Mat_CreateVer(QFile::encodeName(scratch.path("a.set")).constData(), nullptr, form.version);
    Mat_VarWrite(file, eeg, form.compression);
    Mat_Close(file);
    Mat_VarFree(eeg);
    return readRecording(scratch.path("a.set")).eeg.value();
}

class MatioFile : public testing::TestWithParam<MatioForm> {};

INSTANTIATE_TEST_SUITE_P(EveryForm, MatioFile,
                         testing::Values(MatioForm{MAT_FT_MAT5, MAT_COMPRESSION_NONE},
                                         MatioForm{MAT_FT_MAT5, MAT_COMPRESSION_ZLIB},
                                         MatioForm{MAT_FT_MAT73, MAT_COMPRESSION_NONE}));

TEST_P(MatioFile, GivesTheSamplesChannelsAndASingleMarker) {
    const Eeg eeg = readAsMatioWrites(GetParam(), {matioText("BAD_jaw"), matioNumber(11), matioNumber(30)});
    EXPECT_EQ(largestError(eeg.microvolts, sampleEeg().microvolts), 0);
    EXPECT_EQ(Json(eeg.channels), Json(sampleEeg().channels));
    EXPECT_THAT(eeg.badStretches, testing::ElementsAre(testing::FieldsAre(10, 30)));
}

TEST_P(MatioFile, GivesThousandsOfEventsInTime) {
    std::vector<matvar_t*> events;
    for (int index = 0; index < 2000; ++index) {
        const int code = 1 + index / 400;
        events.insert(events.end(), {matioNumber(code), matioNumber(1 + index % 400), matioNumber(0)});
    }
    EXPECT_EQ(readAsMatioWrites(GetParam(), events).events.size(), 2000U);
}

} // namespace
} // namespace aurium::test
