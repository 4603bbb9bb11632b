#pragma once

#include "core/base/message.h"

#include <QMap>
#include <QStringList>
#include <nlohmann/json.hpp>

#include <optional>

// A struct becomes JSON by listing its keys once, with no need to include this header:
//
//     template <class Self, class Visit>
//     static void fields(Self& self, Visit visit) { visit("level_db", self.levelDb); }
//
// A key that is absent keeps the member's default, which is how files of earlier releases stay readable.
//
// A value with a name is written as that name, and as null where the name is empty: an enumeration through
// `keysOf(value)`, which lists its names in order, and a struct through `key()` and `fromKey()`.

namespace aurium {

using Json = nlohmann::ordered_json;

inline QByteArray toBytes(const Json& json, int indent = -1) {
    return QByteArray::fromStdString(json.dump(indent, ' ', false, Json::error_handler_t::replace));
}

inline Json parseJson(const QByteArray& text) {
    return Json::parse(text.begin(), text.end());
}

namespace detail {

struct AnyVisitor {
    template <class Member>
    void operator()(const char* /*key*/, Member& /*member*/) const {}
};

template <class T>
using IfHasFields = decltype(T::fields(std::declval<T&>(), AnyVisitor{}));

template <class T>
using IfHasKeys = std::enable_if_t<std::is_same_v<decltype(keysOf(std::declval<T>())), QStringList>>;

template <class T>
using IfHasKey = std::enable_if_t<std::is_same_v<decltype(T::fromKey(QString())), T>>;

inline Json keyAsJson(const QString& key) {
    return key.isEmpty() ? Json() : Json(key.toStdString());
}

inline QString keyIn(const Json& json) {
    return json.is_null() ? QString() : QString::fromStdString(json.get<std::string>());
}

} // namespace detail
} // namespace aurium

// NOLINTBEGIN(readability-identifier-naming): the library fixes these names.
namespace nlohmann {

template <>
struct adl_serializer<QString> {
    static void to_json(aurium::Json& json, const QString& text) { json = text.toStdString(); }
    static void from_json(const aurium::Json& json, QString& text) {
        text = QString::fromStdString(json.get<std::string>());
    }
};

/// Verbatim text is a plain string, which is also how earlier releases stored whole sentences.
template <>
struct adl_serializer<aurium::Message> {
    static void to_json(aurium::Json& json, const aurium::Message& message);
    static void from_json(const aurium::Json& json, aurium::Message& message);
};

template <class T>
struct adl_serializer<QMap<QString, T>> {
    static void to_json(aurium::Json& json, const QMap<QString, T>& map) {
        json = aurium::Json::object();
        for (const auto& [key, value] : map.asKeyValueRange()) {
            json[key.toStdString()] = value;
        }
    }
    static void from_json(const aurium::Json& json, QMap<QString, T>& map) {
        for (const auto& entry : json.items()) {
            map.insert(QString::fromStdString(entry.key()), entry.value().template get<T>());
        }
    }
};

template <class T>
struct adl_serializer<std::optional<T>> {
    static void to_json(aurium::Json& json, const std::optional<T>& value) {
        json = value ? aurium::Json(*value) : aurium::Json();
    }
    static void from_json(const aurium::Json& json, std::optional<T>& value) {
        value = json.is_null() ? std::nullopt : std::optional<T>(json.get<T>());
    }
};

template <class T>
struct adl_serializer<T, aurium::detail::IfHasFields<T>> {
    static void to_json(aurium::Json& json, const T& value) {
        json = aurium::Json::object();
        T::fields(value, [&](const char* key, const auto& member) { json[key] = member; });
    }
    static void from_json(const aurium::Json& json, T& value) {
        T::fields(value, [&](const char* key, auto& member) {
            if (const auto found = json.find(key); found != json.end()) {
                member = found->template get<std::decay_t<decltype(member)>>();
            }
        });
    }
};

template <class T>
struct adl_serializer<T, aurium::detail::IfHasKeys<T>> {
    static void to_json(aurium::Json& json, T value) {
        json = aurium::detail::keyAsJson(keysOf(value).at(static_cast<int>(value)));
    }
    /// An unknown name counts as not stated.
    static void from_json(const aurium::Json& json, T& value) {
        const QStringList keys = keysOf(T());
        const QString key = aurium::detail::keyIn(json);
        value = static_cast<T>(std::max<qsizetype>(keys.indexOf(keys.contains(key) ? key : QString()), 0));
    }
};

template <class T>
struct adl_serializer<T, aurium::detail::IfHasKey<T>> {
    static void to_json(aurium::Json& json, const T& value) { json = aurium::detail::keyAsJson(value.key()); }
    static void from_json(const aurium::Json& json, T& value) { value = T::fromKey(aurium::detail::keyIn(json)); }
};

} // namespace nlohmann
// NOLINTEND(readability-identifier-naming)
