#include "core/base/json.h"

namespace aurium {
namespace {

Message messageFrom(const Json& json, int depth) {
    // A file must not decide how deep the stack grows.
    constexpr int deepest = 16;
    if (json.is_string() || depth > deepest) {
        return Message::verbatim(json.get<QString>());
    }
    std::vector<Message> arguments;
    for (const Json& argument : json.at("arguments")) {
        arguments.push_back(messageFrom(argument, depth + 1));
    }
    return Message::restored(json.at("code").get<QString>(), std::move(arguments));
}

} // namespace
} // namespace aurium

namespace nlohmann {

void adl_serializer<aurium::Message>::to_json(aurium::Json& json, const aurium::Message& message) {
    json = message.code().isEmpty() ? aurium::Json(message.text())
                                    : aurium::Json{{"code", message.code()}, {"arguments", message.arguments()}};
}

void adl_serializer<aurium::Message>::from_json(const aurium::Json& json, aurium::Message& message) {
    message = aurium::messageFrom(json, 0);
}

} // namespace nlohmann
