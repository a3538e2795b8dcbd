#include "services/settings/settings_file.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QFile>
#include <QMap>
#include <QRegularExpression>

#include <toml++/toml.h>

#include <sstream>

namespace diwan {

namespace {

struct PlacedValue {
    QString value;
    toml::source_region place;
};
using PlacedValues = QMap<QString, PlacedValue>;

QString textOfValue(const toml::node& node)
{
    if (node.is_string())
        return QString::fromStdString(node.as_string()->get());
    if (node.is_integer())
        return QString::number(node.as_integer()->get());
    if (node.is_floating_point())
        return QString::number(node.as_floating_point()->get(), 'g', QLocale::FloatingPointShortest);
    std::ostringstream written;
    written << toml::node_view(node);
    return QString::fromStdString(written.str());
}

void collectValues(const toml::table& table, const QString& prefix, PlacedValues& values)
{
    for (const auto& [name, node] : table) {
        // In TOML, "a.b" in quotes is not b under a, and must not pass for it.
        const QString part = QString::fromUtf8(name.data(), qsizetype(name.length()));
        const QString key = prefix + (part.contains(u'.') ? u'"' + part + u'"' : part);
        if (node.is_table())
            collectValues(*node.as_table(), key + u'.', values);
        else
            values.insert(key, {textOfValue(node), node.source()});
    }
}

/// Throws toml::parse_error.
PlacedValues valuesIn(const QString& text)
{
    PlacedValues values;
    collectValues(toml::parse(text.toStdString()), {}, values);
    return values;
}

QMap<QString, QString> meaningOf(const QString& text)
{
    QMap<QString, QString> meaning;
    const PlacedValues values = valuesIn(text);
    for (const auto& [key, placed] : values.asKeyValueRange())
        meaning.insert(key, placed.value);
    return meaning;
}

/// toml++ counts lines and columns from 1, and a column is a code point.
qsizetype offsetOf(const QString& text, toml::source_position position)
{
    qsizetype offset = 0;
    for (toml::source_index line = 1; line < position.line; ++line) {
        offset = text.indexOf(u'\n', offset) + 1;
        if (offset == 0)
            return text.size();
    }
    for (toml::source_index column = 1; column < position.column && offset < text.size(); ++column)
        offset += text[offset].isHighSurrogate() ? 2 : 1;
    return offset;
}

/// The ways to add a key, the tidiest first. Which of them TOML allows depends on how the file began its sections.
QStringList withKeyAdded(QString text, const QString& key, const QString& literal)
{
    const QString newline = text.contains("\r\n") ? QString("\r\n") : QString("\n");
    if (!text.isEmpty() && !text.endsWith(u'\n'))
        text += newline;
    const auto lineFor = [&](int sections) { return key.section(u'.', sections) + " = " + literal + newline; };
    const auto depth = int(key.count(u'.'));

    QStringList candidates;
    for (int sections = depth; sections > 0; --sections) {
        const QString section = key.section(u'.', 0, sections - 1);
        const QRegularExpression header(R"(^[ \t]*\[[ \t]*)" + QRegularExpression::escape(section) + R"([ \t]*\].*\n)",
                                        QRegularExpression::MultilineOption);
        if (const auto match = header.match(text); match.hasMatch())
            candidates += QString(text).insert(match.capturedEnd(), lineFor(sections));
        else if (sections == depth)
            candidates +=
                text + (text.isEmpty() ? QString() : newline) + u'[' + section + u']' + newline + lineFor(depth);
    }
    return candidates << lineFor(0) + text;
}

Error unreadableSettings(const QString& path, const QString& cause)
{
    return Error::refused("bad-setting", Text::tr("The settings in %1 cannot be read: %2").arg(path, cause));
}

} // namespace

SettingsFile::SettingsFile(QString path, QString text)
    : m_path(std::move(path))
    , m_text(std::move(text))
{
}

SettingsFile SettingsFile::read(const QString& path)
{
    constexpr qint64 mostBytes = 65'536;
    QFile file(path);
    if (!file.exists())
        return {path, {}};
    if (!file.open(QIODevice::ReadOnly))
        throw unreadableSettings(path, file.errorString());
    const QByteArray bytes = file.read(mostBytes + 1);
    if (bytes.size() > mostBytes)
        throw unreadableSettings(path, Text::tr("The file is larger than 64 KiB."));
    try {
        std::ignore = toml::parse(std::string_view(bytes.constData(), bytes.size()));
    } catch (const toml::parse_error& error) {
        const QString line = QString::number(error.source().begin.line);
        throw unreadableSettings(path, Text::tr("line %1: %2").arg(line, QString::fromUtf8(error.what())));
    }
    return {path, QString::fromUtf8(bytes).remove(QChar::ByteOrderMark)};
}

QList<SettingsFile::Entry> SettingsFile::entries() const
{
    QList<Entry> entries;
    const PlacedValues values = valuesIn(m_text);
    for (const auto& [key, placed] : values.asKeyValueRange())
        entries += Entry{key, placed.value, int(placed.place.begin.line)};
    std::ranges::sort(entries, {}, &Entry::line);
    return entries;
}

void SettingsFile::set(const QString& key, const QString& value, bool isQuoted)
{
    const QString literal =
        isQuoted ? u'"' + QString(value).replace(u'\\', "\\\\").replace(u'"', "\\\"") + u'"' : value;
    const PlacedValues values = valuesIn(m_text);
    if (!values.contains(key))
        return adoptFirstSound(withKeyAdded(m_text, key, literal), key, value);
    const toml::source_region place = values[key].place;
    adoptFirstSound({m_text.left(offsetOf(m_text, place.begin)) + literal + m_text.mid(offsetOf(m_text, place.end))},
                    key, value);
}

void SettingsFile::remove(const QString& key)
{
    const PlacedValues values = valuesIn(m_text);
    if (!values.contains(key))
        return;
    const toml::source_region place = values[key].place;
    const qsizetype end = offsetOf(m_text, place.end);
    const qsizetype nextLine = offsetOf(m_text, {place.end.line + 1, 1});
    const qsizetype comment = m_text.left(nextLine).indexOf(u'#', end);
    adoptFirstSound(
        {m_text.left(offsetOf(m_text, {place.begin.line, 1})) + m_text.mid(comment < 0 ? nextLine : comment)}, key,
        std::nullopt);
}

void SettingsFile::adoptFirstSound(const QStringList& candidates, const QString& key,
                                   const std::optional<QString>& value)
{
    QMap<QString, QString> wanted = meaningOf(m_text);
    if (value)
        wanted.insert(key, *value);
    else
        wanted.remove(key);
    const auto isSound = [&wanted](const QString& candidate) {
        try {
            return meaningOf(candidate) == wanted;
        } catch (const toml::parse_error&) {
            return false;
        }
    };
    const auto sound = std::ranges::find_if(candidates, isSound);
    if (sound == candidates.end()) {
        throw Error::refused("bad-setting",
                             Text::tr("Diwan cannot change %1 in %2 without rewriting other lines. Edit the file by "
                                      "hand. Nothing was changed.")
                                 .arg(key, m_path));
    }
    m_text = *sound;
}

} // namespace diwan
