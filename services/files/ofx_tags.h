// Splits OFX into tags and their texts. Version 1 is SGML, which leaves most tags unclosed, and so is version 2 as many
// banks write it: no XML parser will do.
#pragma once

#include "services/files/text_stream.h"

#include <optional>

namespace diwan {

struct OfxTag {
    QString name; ///< In upper case.
    bool isEnd = false;
    QString text; ///< Up to the next tag, trimmed.
};

class OfxTags {
public:
    /// The stream must outlive it.
    explicit OfxTags(TextStream& stream)
        : m_stream(stream)
    {
    }

    std::optional<OfxTag> next();

private:
    [[nodiscard]] QStringView ahead();
    /// Passes the end mark too. At the end of the file, it gives all that is left.
    QString takeUpTo(QStringView end);
    QString takeText();

    TextStream& m_stream;
    QString m_text;
    qsizetype m_at = 0;
    bool m_hasMore = true;
};

} // namespace diwan
