#pragma once

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

namespace aurium {

class Messages;

/// A warning, note or reason as it is stored: a code with arguments, worded in the language in use when it is shown.
/// The tables in core/base/messages/ give each code its wording.
class Message {
public:
    Message() = default;

    /// An argument is a number, text that is never translated, or a Message. For a plural the count comes last.
    template <class... Arguments>
    explicit Message(const char* code, const Arguments&... arguments)
        : m_code(code), m_arguments{asArgument(arguments)...} {}

    /// Text that is shown as it is: a user's own, or a sentence that an earlier release stored.
    static Message verbatim(const QString& text);
    /// Users' text in quotation marks; see quoted().
    static Message quote(const QString& text);
    /// The same as numberText(), fixedText() and percentText() give.
    static Message number(double value, int digits = 6);
    static Message fixed(std::optional<double> value, int decimals);
    static Message percent(double share);
    /// The parts with commas between them.
    static Message list(const Messages& parts);
    /// The name of a value, such as `Message::nameOf(ear, earName)`. It stays English unless it is one string of tr().
    template <class Value, class Name>
    static Message nameOf(const Value& value, Name name) {
        return term([&] { return name(value); });
    }
    /// A message as it was read from the store.
    static Message restored(const QString& code, std::vector<Message> arguments);

    /// Empty for verbatim text.
    [[nodiscard]] const QString& code() const { return m_code; }
    [[nodiscard]] const std::vector<Message>& arguments() const { return m_arguments; }
    /// Returns the message in the language in use.
    [[nodiscard]] QString text() const;

    bool operator==(const Message& other) const;
    bool operator!=(const Message& other) const { return !(*this == other); }

private:
    static Message term(const std::function<QString()>& name);

    template <class Argument>
    static Message asArgument(const Argument& argument) {
        if constexpr (std::is_same_v<Argument, Message>) {
            return argument;
        } else if constexpr (std::is_floating_point_v<Argument>) {
            return number(argument);
        } else if constexpr (std::is_integral_v<Argument>) {
            return verbatim(QString::number(argument));
        } else {
            return verbatim(argument);
        }
    }

    QString m_code;
    std::vector<Message> m_arguments;
    QString m_verbatim;
};

class Messages : public QList<Message> {
public:
    using QList::QList;
    Messages(const QList<Message>& messages) : QList(messages) {}

    /// Returns each message in the language in use.
    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] QString join(QChar separator) const { return texts().join(separator); }
    void removeDuplicates();
};

} // namespace aurium
