#include "services/files/text_stream.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <unicode/ucnv.h>
#include <unicode/ucnv_cb.h>

namespace diwan {

namespace {

std::unique_ptr<UConverter, void (*)(UConverter*)> openConverter(const QString& encoding)
{
    // ICU takes an empty name for the system's code page.
    UErrorCode status = U_ZERO_ERROR;
    return {encoding.isEmpty() ? nullptr : ucnv_open(encoding.toUtf8().constData(), &status), ucnv_close};
}

void markDamage(const void* flag, UConverterToUnicodeArgs* args, const char*, int32_t, UConverterCallbackReason reason,
                UErrorCode* status)
{
    if (reason > UCNV_IRREGULAR)
        return;
    *static_cast<bool*>(const_cast<void*>(flag)) = true;
    *status = U_ZERO_ERROR;
    const UChar replacement = QChar::ReplacementCharacter;
    ucnv_cbToUWriteUChars(args, &replacement, 1, 0, status);
}

void requireDecoded(UErrorCode status)
{
    if (U_FAILURE(status)) {
        throw Error::refused("unreadable-file",
                             Text::tr("The file could not be decoded: %1").arg(QLatin1String(u_errorName(status))));
    }
}

} // namespace

TextStream::TextStream(FileBlocks& blocks, const QString& encoding)
    : m_blocks(blocks)
    , m_converter(openConverter(encoding))
{
    UErrorCode status = m_converter ? U_ZERO_ERROR : U_FILE_ACCESS_ERROR;
    ucnv_setToUCallBack(m_converter.get(), markDamage, &m_isDamaged, nullptr, nullptr, &status);
    requireDecoded(status);
    m_blocks.rewind();
}

bool TextStream::knows(const QString& encoding)
{
    return openConverter(encoding) != nullptr;
}

bool TextStream::appendTo(QString& text)
{
    const QByteArray block = m_blocks.next();
    const char* source = block.constData();
    UErrorCode status = U_BUFFER_OVERFLOW_ERROR;
    while (status == U_BUFFER_OVERFLOW_ERROR) {
        const qsizetype used = text.size();
        text.resize(used + block.size() + 16);
        auto* const begin = reinterpret_cast<UChar*>(text.data());
        UChar* target = begin + used;
        status = U_ZERO_ERROR;
        ucnv_toUnicode(m_converter.get(), &target, begin + text.size(), &source, block.constEnd(), nullptr,
                       static_cast<UBool>(block.isEmpty()), &status);
        text.truncate(target - begin);
    }
    requireDecoded(status);
    return !block.isEmpty();
}

} // namespace diwan
