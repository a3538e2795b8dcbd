// The text of a TOML file of settings. An edit changes only its own lines, so the operator's comments and layout stay.
#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace diwan {

class SettingsFile {
public:
    struct Entry {
        QString key; ///< With its sections: "sandbox.latency_ms".
        QString value;
        int line = 0;
    };

    /// A file that is not there is empty. Refuses one that cannot be read, or is not TOML. Blocks.
    static SettingsFile read(const QString& path);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const QString& text() const { return m_text; }
    [[nodiscard]] QList<Entry> entries() const; ///< In the order of their lines.

    /// These refuse, changing nothing, if the file is laid out in a way that they cannot keep.
    void set(const QString& key, const QString& value, bool isQuoted);
    void remove(const QString& key);

private:
    SettingsFile(QString path, QString text);

    /// Takes the first text that says what this one does, but for the key.
    void adoptFirstSound(const QStringList& candidates, const QString& key, const std::optional<QString>& value);

    QString m_path;
    QString m_text;
};

} // namespace diwan
