#include "core/ml/dataset/model_conditions.h"

#include "core/abr/conditions_text.h"
#include "core/abr/series_choice.h"

namespace aurium {

std::vector<const AbrTrace*> tracesForModels(const std::vector<const AbrTrace*>& traces, const QString& conduction) {
    const std::vector<const AbrConditions*> all(traces.begin(), traces.end());
    std::vector<const AbrTrace*> chosen;
    std::copy_if(traces.begin(), traces.end(), std::back_inserter(chosen), [&](const AbrTrace* trace) {
        return !trace->isControl && (conduction == "any" || trace->isBone() == (conduction == "bone")) &&
               isOfMainChannel(*trace, all);
    });
    return chosen;
}

std::vector<const AbrTrace*> tracesForModels(const Recording& recording, const QString& conduction) {
    std::vector<const AbrTrace*> traces(recording.traces.size());
    std::transform(recording.traces.begin(), recording.traces.end(), traces.begin(),
                   [](const AbrTrace& trace) { return &trace; });
    return tracesForModels(traces, conduction);
}

QString conductionOf(const ModelCard& card) {
    return card.settings.value("conduction", "air");
}

AbrConditions modelledConditions(const AbrConditions& conditions) {
    AbrConditions modelled;
    modelled.transducer = conditions.transducer == Transducer::Air ? Transducer::NotStated : conditions.transducer;
    modelled.rateHz = conditions.rateHz;
    modelled.reference = conditions.reference;
    modelled.species = conditions.species;
    return modelled;
}

bool hasKnownConditions(const AbrTrace& trace, const std::vector<AbrConditions>& known) {
    return known.empty() || std::any_of(known.begin(), known.end(), [&](const AbrConditions& one) {
               AbrConditions own = modelledConditions(trace);
               if (own.rateHz && one.rateHz && std::abs(*own.rateHz - *one.rateHz) <= rateToleranceHz) {
                   own.rateHz = one.rateHz;
               }
               return own.isBone() == one.isBone() && areCompatible(own, one);
           });
}

Message conditionsList(const std::vector<AbrConditions>& conditions) {
    constexpr int mostListed = 3;
    Messages listed;
    for (const AbrConditions& one : conditions) {
        listed.append(conditionsMessage(modelledConditions(one)));
        listed.removeDuplicates();
    }
    Message list = listed.value(0);
    for (const Message& more : listed.mid(1, mostListed - 1)) {
        list = Message("or_else", list, more);
    }
    return list;
}

} // namespace aurium
