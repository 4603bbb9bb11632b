#include "core/formats/safetensors.h"
#include "core/ml/inference/model_file.h"
#include "tests/support/checks.h"
#include "tests/support/cohorts.h"
#include "tests/support/files.h"
#include "tests/support/properties.h"

namespace aurium::test {
namespace {

QByteArray firstModelFile() {
    return fixture("model-v1.safetensors");
}

TEST(ModelFile, HoldsNoPatientIds) {
    Cohort cohort = easyCohort(8);
    for (auto& labelled : cohort.recordings) {
        labelled.file = labelled.patient.prepend("secret ");
    }
    const QByteArray bytes = writeModelFile(evaluate(cohort, nullptr, quickPlan("svm")).model);
    EXPECT_FALSE(bytes.contains("secret") || bytes.contains("token"));
}

TEST(ModelFile, RefusesANewerOrForeignFile) {
    Safetensors content = parseSafetensors(firstModelFile(), "m");
    content.metadata["format_version"] = QString::number(modelFormatVersion + 1);
    EXPECT_THAT(refusalOf([&] { parseModelFile(writeSafetensors(content), "sent.bin"); }), says("sent.bin", "newer"));
    content.metadata.clear();
    EXPECT_THAT(refusalOf([&] { parseModelFile(writeSafetensors(content), "m"); }), says("not written by Aurium"));
}

RC_GTEST_PROP(ModelFile, IsRefusedOrUnharmedAfterAnyDamage, ()) {
    const QByteArray whole = firstModelFile();
    const QString refusal = refusalOf([&] {
        RC_ASSERT(writeModelFile(parseModelFile(anyDamageTo(whole), "sent.bin")) ==
                  writeModelFile(parseModelFile(whole, "m")));
    });
    RC_ASSERT(refusal.isEmpty() || refusal.contains("sent.bin"));
}

} // namespace
} // namespace aurium::test
