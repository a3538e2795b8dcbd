// Lets GoogleTest print Qt's values when an expectation fails, and match text inside them.
#pragma once

#include <QDate>
#include <QJsonDocument>
#include <QJsonObject>
#include <QString>

#include <gmock/gmock.h>

#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out)
{
    *out << '"' << text.toStdString() << '"';
}

inline void PrintTo(const QDate& date, std::ostream* out)
{
    *out << date.toString(Qt::ISODate).toStdString();
}

inline void PrintTo(const QJsonValue& value, std::ostream* out)
{
    *out << QJsonDocument(QJsonObject{{"value", value}}).toJson(QJsonDocument::Compact).toStdString();
}

namespace diwan {

inline testing::Matcher<QString> mentions(const std::string& words)
{
    return testing::ResultOf([](const QString& text) { return text.toStdString(); }, testing::HasSubstr(words));
}

} // namespace diwan
