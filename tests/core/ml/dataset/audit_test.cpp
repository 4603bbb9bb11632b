#include "tests/support/checks.h"
#include "tests/support/cohorts.h"

namespace aurium::test {
namespace {

/// Twenty patients whose labels nothing gives away.
Cohort soundCohort(Modality modality, std::uint64_t seed = 1) {
    Cohort cohort = easyCohort(20);
    for (auto& labelled : cohort.recordings) {
        seed += 1000;
        labelled.recording = modality == Modality::Abr ? easyRecording(false, seed) : easyEeg(false, seed, 160);
    }
    return cohort;
}

QStringList warningsFor(const Cohort& cohort) {
    return auditWarningsFor(cohort, quickPlan("svm"));
}

/// What the audit says once the fault is in every recording with tinnitus.
template <class Fault>
QStringList warningsWith(Modality modality, Fault plant) {
    Cohort cohort = soundCohort(modality);
    for (auto& labelled : cohort.recordings) {
        if (labelled.label == "tinnitus") {
            plant(labelled);
        }
    }
    return warningsFor(cohort);
}

Eigen::VectorXf hum(Eigen::Index samples, double sampleRateHz, double hz) {
    const auto last = static_cast<float>(samples - 1);
    return (Eigen::ArrayXf::LinSpaced(samples, 0, last) * (2 * M_PI * hz / sampleRateHz)).cos();
}

TEST(Audit, UsuallyPassesASoundCohortInSilence) {
    int alarms = 0;
    for (int seed = 0; seed < 40; ++seed) {
        alarms += warningsFor(soundCohort(Modality::Abr, seed)).isEmpty() ? 0 : 1;
    }
    EXPECT_LE(alarms, 4);
    EXPECT_THAT(warningsFor(soundCohort(Modality::Eeg)), testing::IsEmpty());
}

TEST(Audit, FindsOnlyThePlantedFaultOfAnEeg) {
    using testing::ElementsAre;
    const auto with = [](auto plant) { return warningsWith(Modality::Eeg, plant); };
    for (const int hz : {50, 60}) {
        EXPECT_THAT(with([&](LabelledRecording& one) {
                        Eeg& eeg = one.recording.eeg.value();
                        eeg.microvolts.rowwise() += 0.2F * hum(eeg.samples, eeg.sampleRateHz, hz).transpose();
                    }),
                    ElementsAre(says(QString("Mains hum at %1 Hz").arg(hz), "AUC of 1.00")));
    }
    EXPECT_THAT(with([](LabelledRecording& one) { one.recording.eeg->scaleBy(2); }), ElementsAre(says("amplitude")));
    EXPECT_THAT(with([](LabelledRecording& one) { one.recording = easyEeg(false, one.ageYears.value(), 200); }),
                testing::Contains(says("sampling rate", "200", "160")));
    EXPECT_THAT(with([](LabelledRecording& one) {
                    Eeg& eeg = one.recording.eeg.value();
                    eeg.samples = eeg.samplesIn(25);
                    eeg.microvolts.conservativeResize(Eigen::NoChange, eeg.samples);
                }),
                ElementsAre(says("duration", "25", "26")));
    EXPECT_THAT(with([](LabelledRecording& one) { one.recording.format = "brainvision"; }),
                ElementsAre(says("file format", "100%")));
}

TEST(Audit, FindsEachFaultOfAnAbr) {
    const auto withTraces = [](auto plant) {
        return warningsWith(Modality::Abr, [&](LabelledRecording& one) {
            std::for_each(one.recording.traces.begin(), one.recording.traces.end(), plant);
        });
    };
    EXPECT_THAT(withTraces([](AbrTrace& trace) { trace.microvolts += 0.1F * hum(101, 10'000, 60); }),
                testing::Contains(says("Mains hum")));
    EXPECT_THAT(withTraces([](AbrTrace& trace) { trace.microvolts *= 1.5; }), testing::ElementsAre(says("amplitude")));
    EXPECT_THAT(withTraces([](AbrTrace& trace) { trace.sampleRateHz = 9990; }), testing::Contains(says("rate")));
}

TEST(Audit, FindsThatAgePredictsTheLabel) {
    EXPECT_THAT(warningsWith(Modality::Abr, [](LabelledRecording& one) { one.ageYears = 90; }),
                testing::ElementsAre(says("Age", "90")));
}

TEST(Audit, FindsEachConditionThatGivesTheLabelAway) {
    const std::vector<std::pair<QString, std::function<void(AbrTrace&)>>> faults{
        {"the ear", [](AbrTrace& trace) { trace.ear = Ear::Left; }},
        {"level", [](AbrTrace& trace) { trace.levelDb = 90; }},
        {"the stimulus", [](AbrTrace& trace) { trace.stimulus = Stimulus::chirp(); }},
        {"the transducer", [](AbrTrace& trace) { trace.transducer = Transducer::Insert; }},
        {"the masking", [](AbrTrace& trace) { trace.masked = true; }},
        {"the rate", [](AbrTrace& trace) { trace.rateHz = 21.1; }},
        {"the polarity", [](AbrTrace& trace) { trace.polarity = Polarity::Rarefaction; }},
        {"the filter",
         [](AbrTrace& trace) {
             trace.filter = FilterBand{100, 3000};
         }},
        {"other settings", [](AbrTrace& trace) { trace.otherSettings["operator"] = "Meier"; }}};
    for (const auto& fault : faults) {
        const QStringList warnings = warningsWith(Modality::Abr, [&](LabelledRecording& one) {
            std::for_each(one.recording.traces.begin(), one.recording.traces.end(), fault.second);
        });
        EXPECT_THAT(warnings, testing::ElementsAre(says(fault.first, "AUC of 1.00")));
        EXPECT_FALSE(warnings.join(' ').contains("Meier"));
    }
}

TEST(Audit, FindsHearingSiteAndDateAtOnceInTenPatients) {
    Cohort cohort = soundCohort(Modality::Abr);
    cohort.recordings.resize(10);
    for (int index = 0; index < 10; ++index) {
        LabelledRecording& one = cohort.recordings[index];
        one.hearing = {10, 10, 10, (one.label == "tinnitus" ? 60 : 10) + index};
        one.site = one.label == "tinnitus" ? "Ward" : "Campus";
        one.date = QDate(one.label == "tinnitus" ? 2019 : 2023, index + 1, 1);
    }
    EXPECT_THAT(warningsFor(cohort), testing::UnorderedElementsAre(says("hearing", "9 to 16 kHz"), says("site", "ward"),
                                                                   says("date", "2019")));
}

TEST(Audit, FindsSmallSitesThatEachHoldOneLabel) {
    Cohort cohort = soundCohort(Modality::Abr);
    for (std::size_t index = 0; index < cohort.recordings.size(); ++index) {
        cohort.recordings[index].site = QString::number(index % 6);
    }
    EXPECT_THAT(warningsFor(cohort), testing::ElementsAre(says("site")));
}

TEST(Audit, PassesSitesThatEachHoldOnePatient) {
    Cohort cohort = soundCohort(Modality::Abr);
    for (LabelledRecording& one : cohort.recordings) {
        one.site = one.patient;
    }
    EXPECT_THAT(warningsFor(cohort), testing::IsEmpty());
}

TEST(Audit, FindsThatSexPredictsTheLabel) {
    Cohort cohort = soundCohort(Modality::Abr);
    for (auto& labelled : cohort.recordings) {
        labelled.sex = labelled.label == "tinnitus" ? Sex::Male : Sex::Female;
    }
    EXPECT_THAT(warningsFor(cohort), testing::ElementsAre(says("Sex", "100%")));
}

TEST(Audit, WarnsOfTooFewPatients) {
    Cohort cohort = soundCohort(Modality::Abr);
    cohort.recordings.resize(6);
    EXPECT_THAT(warningsFor(cohort), testing::ElementsAre(says("too few patients", "6")));
}

TEST(Audit, ExplainsARefusalToTrain) {
    Cohort cohort = soundCohort(Modality::Abr);
    cohort.recordings.resize(6);
    cohort.recordings[2].label = cohort.recordings[4].label = "control";
    EXPECT_THAT(refusalOf([&] { evaluate(cohort, nullptr, quickPlan("svm")); }), says("Only one patient", "tinnitus"));
}

TEST(Audit, KeepsACopyThatWasSavedAnotherWayInItsOriginalsFold) {
    for (const Modality modality : {Modality::Abr, Modality::Eeg}) {
        Cohort cohort = soundCohort(modality);
        Recording& copy = cohort.recordings[6].recording = cohort.recordings[0].recording;
        for (auto& trace : copy.traces) {
            trace.microvolts = (trace.microvolts * 200).array().round() / 200;
        }
        if (copy.eeg) {
            copy = easyEeg(false, 1001, 256);
            copy.eeg->microvolts = copy.eeg->microvolts.array().round();
        }
        const Evaluation evaluation = evaluate(cohort, nullptr, quickPlan("power", modality));
        EXPECT_THAT(evaluation.auditWarnings, testing::ElementsAre(says("same signal", "E1, E7")));
        for (const FoldRecord& fold : evaluation.folds) {
            EXPECT_EQ(fold.test.contains("E1"), fold.test.contains("E7"));
            EXPECT_EQ(fold.train.contains("E1"), fold.train.contains("E7"));
        }
        const Json card = evaluation.model.card;
        EXPECT_THAT(card.dump(),
                    testing::AllOf(testing::HasSubstr("audit_twins"), testing::Not(testing::HasSubstr("E7"))));
    }
}

} // namespace
} // namespace aurium::test
