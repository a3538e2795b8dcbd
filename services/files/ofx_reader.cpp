#include "services/files/ofx_reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/cell_text.h"
#include "services/files/file_limits.h"

namespace diwan {

namespace {

/// From 20250305 and whatever time follows.
QString isoOfOfx(const QString& text)
{
    const bool isCompact = text.size() >= 8 && std::ranges::all_of(QStringView(text).first(8), isAsciiDigit);
    return isCompact ? text.first(4) + u'-' + text.sliced(4, 2) + u'-' + text.sliced(6, 2) : text;
}

} // namespace

OfxReader::OfxReader(FileBlocks& blocks, const QString& encoding)
    : BankFileReader(blocks, encoding)
    , m_tags(stream)
{
}

std::optional<BankFileReader::Entry> OfxReader::nextEntry()
{
    while (const std::optional<OfxTag> tag = m_tags.next()) {
        std::optional<Entry> ended;
        // The next entry, or the end of their list, also ends one that lacks its own end.
        if (tag->name == u"STMTTRN" || tag->name.endsWith(u"TRANLIST") || tag->name.endsWith(u"STMTRS")) {
            ended = std::exchange(m_entry, std::nullopt);
            if (m_open.contains(u"STMTTRN"))
                m_open.resize(m_open.lastIndexOf(u"STMTTRN"));
        }
        if (tag->isEnd && m_open.contains(tag->name)) {
            m_open.resize(m_open.lastIndexOf(tag->name));
            if (tag->name == u"LEDGERBAL")
                endBalance();
        } else if (!tag->isEnd && (tag->text.isEmpty() || tag->name == u"STMTTRN")) {
            begin(tag->name);
        } else if (!tag->isEnd) {
            takeValue(tag->name, tag->text);
        }
        if (ended)
            return ended;
    }
    if (m_entry || isInStatement())
        throw Error::refused("damaged-file", Text::tr("The OFX file is cut short. Download it again."));
    return std::nullopt;
}

bool OfxReader::isInStatement() const
{
    return std::ranges::any_of(m_open, [](const QString& name) { return name.endsWith(u"STMTRS"); });
}

void OfxReader::begin(const QString& name)
{
    m_open += name;
    if (m_open.size() > FileLimits::xmlDepth)
        FileLimits::refuseDepth();
    if (name == u"STMTRS" || name == u"CCSTMTRS" || name == u"INVSTMTRS") {
        beginStatement();
        m_currency.clear();
    } else if (name == u"STMTTRN") {
        m_entry = Entry{.currency = m_currency};
    }
}

void OfxReader::takeValue(const QString& name, const QString& text)
{
    if (m_entry)
        takeValueOfEntry(name, text);
    else if (name == u"CURDEF")
        m_currency = text;
    else if (name == u"ACCTID" && isInStatement() && statement().account.isEmpty())
        statement().account = text.left(100);
    else if (name == u"BALAMT" && m_open.contains(u"LEDGERBAL"))
        m_balance.amount = withFilesMark(text, m_currency);
    else if (name == u"DTASOF" && m_open.contains(u"LEDGERBAL"))
        m_balance.date = isoOfOfx(text);
}

void OfxReader::takeValueOfEntry(const QString& name, const QString& text)
{
    if (name == u"DTPOSTED")
        m_entry->date = isoOfOfx(text);
    else if (name == u"DTAVAIL")
        m_entry->valueDate = isoOfOfx(text);
    else if (name == u"TRNAMT")
        m_entry->amount = withFilesMark(text, m_currency);
    else if (name == u"FITID" || name == u"REFNUM" || (name == u"CHECKNUM" && text != u"0"))
        addWords(m_entry->reference, text);
    else if (name == u"TRNTYPE")
        m_entry->kind = text;
    else if (name == u"NAME")
        addWords(m_entry->name, text);
    else if (name == u"MEMO")
        addWords(m_entry->description, text);
    else if (name == u"CURSYM" && m_open.contains(u"CURRENCY")) // Under ORIGCURRENCY, it has been converted.
        m_entry->currency = text;
}

void OfxReader::endBalance()
{
    if (const Entry stated = std::exchange(m_balance, {}); !stated.amount.isEmpty() && !m_currency.isEmpty())
        statement().closing = balanceOf(stated.amount, m_currency, stated.date);
}

} // namespace diwan
