#include "core/base/files.h"
#include "core/formats/decoder/mat5_variables.h"
#include "tests/support/checks.h"
#include "tests/support/files.h"
#include "tests/support/mat_layout.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

/// Selects the variables a and b, in the struct S or not, and their field x.
MatValue readMat5(const QByteArray& file) {
    const Scratch scratch;
    // Scratch::write() waits for the disk, which hundreds of cases cannot afford.
    QFile written(scratch.path("a.mat"));
    written.open(QIODevice::WriteOnly);
    written.write(file);
    written.close();
    return readMat5Variables(written.fileName(), {"S", {"a", "b"}, {"x"}}, megabyte);
}

QString refusalOfMat5(const QByteArray& file) {
    return refusalOf([&] { readMat5(file); });
}

Eigen::MatrixXd asDoubles(const MatValue& value) {
    const auto convert = [](const auto& matrix) { return Eigen::MatrixXd(matrix.template cast<double>()); };
    return value.numbers() == nullptr ? Eigen::MatrixXd() : std::visit(convert, *value.numbers());
}

/// Its parameters say whether the file is big-endian, and whether it is compressed.
class Mat5 : public testing::TestWithParam<std::tuple<bool, bool>> {
public:
    MatLayout mat{std::get<0>(GetParam())};

    [[nodiscard]] QByteArray fileOf(const QByteArrayList& variables) const {
        QByteArray file = mat.header();
        for (const QByteArray& variable : variables) {
            file += std::get<1>(GetParam()) ? mat.compressed(variable) : variable;
        }
        return file;
    }
};

INSTANTIATE_TEST_SUITE_P(EveryForm, Mat5, testing::Combine(testing::Bool(), testing::Bool()));

TEST_P(Mat5, ReadsDoublesStoredInAnyType) {
    const auto check = [&](int type, auto first) {
        using Number = decltype(first);
        const QByteArray data = mat.element(type, mat.packed(first, Number{2}, Number{3}, Number{4}));
        const Eigen::Matrix2d expected{{static_cast<double>(first), 3}, {2, 4}};
        EXPECT_EQ(largestError(asDoubles(readMat5(fileOf({mat.array("a", 6, 2, 2, data)})).field("a")), expected), 0)
            << type;
    };
    check(1, qint8{-100});
    check(2, quint8{200});
    check(3, qint16{-30'000});
    check(4, quint16{60'000});
    check(5, qint32{-2'000'000'000});
    check(6, quint32{4'000'000'000});
    check(7, -0.25F);
    check(9, 0.1);
    check(12, qint64{-5'000'000'000});
    check(13, quint64{5'000'000'000});
}

TEST_P(Mat5, ReadsAnArrayLongerThanItsBuffers) {
    Random random = makeRandom(1);
    const Eigen::VectorXf noise = whiteNoise(60'000, random);
    QByteArray data;
    for (const float value : noise) {
        data += mat.packed(value);
    }
    const QByteArray large = mat.array({}, 7, 3, 20'000, mat.element(7, data));
    const MatValue read = readMat5(fileOf({mat.structs("S", {"c", "a", "b"}, 1, large + large + mat.number({}, 7))}));
    EXPECT_EQ(largestError(asDoubles(read.field("a")), noise.reshaped(3, 20'000)), 0);
    EXPECT_EQ(read.field("b").number(), 7);
}

TEST_P(Mat5, ReadsTextInEveryEncoding) {
    const auto textOf = [&](int type, const QByteArray& units) {
        return readMat5(fileOf({mat.array("a", 4, 1, 2, mat.element(type, units))})).field("a").text();
    };
    EXPECT_EQ(textOf(2, "\xB5V"), "µV");
    EXPECT_EQ(textOf(16, "표적"), "표적");
    EXPECT_EQ(textOf(4, mat.packed(quint16{u'표'}, quint16{u'적'})), "표적");
    EXPECT_EQ(textOf(17, mat.packed(quint16{u'표'}, quint16{u'적'})), "표적");
    EXPECT_EQ(textOf(18, mat.packed(quint32{U'𠀀'}, quint32{U'a'})), "𠀀a");
}

TEST_P(Mat5, KeepsThePlacesOfEmptyValuesInAnArrayOfStructs) {
    const QByteArray other = mat.text({}, "other");
    const QByteArray values = other + mat.element(14, {}) + other + mat.array({}, 6, 0, 0, mat.element(9, {})) + other +
                              mat.text({}, "third");
    const MatValue structs = readMat5(fileOf({mat.structs("a", {"y", "x"}, 3, values)})).field("a");
    EXPECT_EQ(structs.structCount(), 3U);
    EXPECT_EQ(structs.field("x", 0).text() + structs.field("x", 1).text(), "");
    EXPECT_EQ(structs.field("x", 2).text(), "third");
}

TEST_P(Mat5, PassesOverCellsObjectsAndSparseOrComplexArrays) {
    const QByteArray one = mat.element(9, mat.packed(1.0));
    const QByteArray opaque = mat.element(14, mat.element(6, mat.packed(17, 0)) + mat.element(1, "a"));
    for (const QByteArray& other : {mat.array("a", 1, 1, 1, mat.number({}, 1)), mat.array("a", 3, 1, 1, one),
                                    mat.array("a", 5, 1, 1, one), mat.array("a", 0x806, 1, 1, one + one), opaque}) {
        for (const QByteArray& file : {fileOf({other, mat.number("b", 7)}),
                                       fileOf({mat.structs("S", {"a", "b"}, 1, other + mat.number({}, 7))})}) {
            EXPECT_EQ(readMat5(file).field("a").number(), std::nullopt);
            EXPECT_EQ(readMat5(file).field("b").number(), 7);
        }
    }
}

TEST_P(Mat5, FindsWhatFollowsATextWhoseLengthIsOverstated) {
    const auto overstated = [&](QByteArray array) {
        return array.replace(4, 4, mat.packed(static_cast<int>(array.size())));
    };
    const QByteArray text = overstated(mat.text({}, "target"));
    const QByteArray cell = overstated(mat.array({}, 1, 1, 1, text));
    const MatValue read = readMat5(fileOf({mat.structs("S", {"c", "a", "b"}, 1, cell + text + mat.number({}, 7))}));
    EXPECT_EQ(read.field("a").text(), "target");
    EXPECT_EQ(read.field("b").number(), 7);
}

TEST_P(Mat5, GoesNoDeeperThanTheSelection) {
    QByteArray nested = mat.number({}, 1);
    for (int depth = 0; depth < 200; ++depth) {
        nested = mat.structs({}, {"x"}, 1, nested);
    }
    const MatValue read = readMat5(fileOf({mat.structs("a", {"x"}, 1, nested)}));
    EXPECT_EQ(read.field("a").structCount(), 1U);
    EXPECT_EQ(read.field("a").field("x").structCount(), 0U);
}

TEST_P(Mat5, RefusesSizesThatItsDataDoesNotFill) {
    for (const QByteArray& variable :
         {mat.array("a", 6, 2, 2, mat.element(9, mat.packed(1.0))), mat.array("a", 6, 1, 1, mat.packed(9, 1 << 30)),
          mat.structs("a", {"x"}, 1 << 30, mat.number({}, 1))}) {
        EXPECT_THAT(refusalOfMat5(fileOf({variable})), says("a.mat", "damaged", "again"));
    }
}

TEST_P(Mat5, RefusesWhatWouldUnpackPastTheLimit) {
    const QByteArray zeros = mat.array("a", 9, 1, 2 * megabyte, mat.element(2, QByteArray(2 * megabyte, 0)));
    EXPECT_THAT(refusalOfMat5(fileOf({zeros})), says("a.mat", "limit of 1 MB"));
}

TEST(Mat5Checksum, IsComparedWhereThereIsOne) {
    const MatLayout mat;
    QByteArray stream = mat.compressed(mat.number("a", 7)).mid(8);
    const auto file = [&] {
        return QByteArray(mat.header() + mat.packed(15, static_cast<int>(stream.size())) + stream);
    };
    ++stream.back();
    EXPECT_THAT(refusalOfMat5(file()), says("a.mat", "damaged"));
    stream.chop(4);
    EXPECT_EQ(readMat5(file()).field("a").number(), 7);
}

RC_GTEST_PROP(Mat5Damage, IsReadOrRefusedByName, ()) {
    const MatLayout mat{anyWhole(0, 1) == 1};
    const QByteArray events = mat.structs({}, {"x"}, 3, mat.text({}, "tone") + mat.number({}, 2) + mat.element(14, {}));
    const QByteArray variable =
        mat.structs("S", {"a", "b"}, 1, events + mat.array({}, 6, 2, 3, mat.element(2, "abcdef")));
    // A byte changed in place leaves the outer lengths right, and so reaches the inner checks.
    QByteArray changed = variable;
    changed[anyWhole(8, static_cast<int>(variable.size()) - 1)] = static_cast<char>(anyWhole(0, 255));
    for (const QByteArray& damaged : {changed, anyDamageTo(variable), mat.compressed(anyDamageTo(variable)),
                                      anyDamageTo(mat.compressed(variable))}) {
        const QString refusal = refusalOfMat5(mat.header() + damaged);
        RC_ASSERT(refusal.isEmpty() || refusal.contains("a.mat"));
    }
}

} // namespace
} // namespace aurium::test
