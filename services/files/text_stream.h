// Decodes a file from its start, a block at a time.
#pragma once

#include "services/files/file_blocks.h"

#include <memory>

struct UConverter;

namespace diwan {

class TextStream {
public:
    TextStream(FileBlocks& blocks, const QString& encoding);
    ~TextStream() = default;
    Q_DISABLE_COPY_MOVE(TextStream)

    static bool knows(const QString& encoding);

    /// Adds the next block to `text`. False once there is nothing more.
    bool appendTo(QString& text);

    /// Whether any bytes so far meant nothing in the encoding. Each such run became U+FFFD.
    [[nodiscard]] bool isDamaged() const { return m_isDamaged; }

private:
    FileBlocks& m_blocks;
    bool m_isDamaged = false;
    std::unique_ptr<UConverter, void (*)(UConverter*)> m_converter;
};

} // namespace diwan
