#include "services/files/camt_reader.h"

#include <QRegularExpression>

namespace diwan {

namespace {

QString signedBy(const QString& indicator, const QString& amount)
{
    if (indicator == u"CRDT")
        return amount;
    return indicator == u"DBIT" ? u'-' + amount : amount + " (CdtDbtInd?)";
}

} // namespace

CamtReader::CamtReader(FileBlocks& blocks, const QString& encoding)
    : BankFileReader(blocks, encoding)
    , m_xml([this] { return nextBlock(); })
{
}

// The text is decoded already, so its declaration must go: an editor that saves in another encoding leaves that as it
// is.
QByteArray CamtReader::nextBlock()
{
    static const QRegularExpression declaration(R"(\A[\s\x{FEFF}]*(<\?xml\s[^>]*>)?)");
    QString text;
    for (bool hasMore = true; hasMore && (text.isEmpty() || text.back().isHighSurrogate());) {
        hasMore = stream.appendTo(text);
        if (std::exchange(m_isAtStart, false))
            text.remove(0, declaration.match(text.left(1000)).capturedLength());
    }
    return text.toUtf8();
}

std::optional<QString> CamtReader::nextPathBelow(int depth)
{
    if (!m_xml.nextBelow(depth))
        return std::nullopt;
    m_path.resize(m_xml.depth());
    m_path.last() = m_xml.name().left(40).toString();
    return m_path.sliced(depth).join(u'/');
}

std::optional<BankFileReader::Entry> CamtReader::nextEntry()
{
    while (const std::optional<QString> path = nextPathBelow(0)) {
        if (path->endsWith(u"BkToCstmrStmt/Stmt")) {
            beginStatement();
            m_balances.clear();
            continue;
        }
        if (path->endsWith(u"/Stmt/Id"))
            statement().number = m_xml.text().left(100);
        else if (path->endsWith(u"/Stmt/Acct/Id/IBAN") || path->endsWith(u"/Stmt/Acct/Id/Othr/Id"))
            statement().account = m_xml.text().left(100);
        else if (path->endsWith(u"/Stmt/Bal"))
            readBalance();
        else if (path->endsWith(u"/Stmt/Ntry"))
            return readEntry();
    }
    return std::nullopt;
}

void CamtReader::readBalance()
{
    QString type;
    QString indicator;
    Entry stated;
    for (const int depth = m_xml.depth(); const std::optional<QString> path = nextPathBelow(depth);) {
        if (*path == u"Tp/CdOrPrtry/Cd") {
            type = m_xml.text().trimmed();
        } else if (*path == u"Amt") {
            stated.currency = m_xml.attribute(u"Ccy").toString();
            stated.amount = withFilesMark(m_xml.text().trimmed(), stated.currency);
        } else if (*path == u"CdtDbtInd") {
            indicator = m_xml.text().trimmed();
        } else if (path->startsWith(u"Dt/")) {
            stated.date = m_xml.text().trimmed();
        }
    }
    const auto balance = [&] { return balanceOf(signedBy(indicator, stated.amount), stated.currency, stated.date); };
    if (type == u"ITBD" && m_balances.contains(type))
        type = "ITBD again";
    if (QStringList{"OPBD", "PRCD", "CLBD", "ITBD", "ITBD again"}.contains(type))
        m_balances.insert(type, balance());
    settleEnds();
}

// Some banks give the last statement's closing balance in place of an opening one, and pages meet at interim ones.
void CamtReader::settleEnds()
{
    const auto firstOf = [this](const QStringList& types) -> std::optional<StatedBalance> {
        const auto found =
            std::ranges::find_if(types, [this](const QString& type) { return m_balances.contains(type); });
        return found == types.end() ? std::nullopt : std::optional(*m_balances.constFind(*found));
    };
    StatementHead& head = statement();
    head.opening = firstOf({"OPBD", "PRCD"});
    head.closing = firstOf({"CLBD", "ITBD again", "ITBD"});
    head.isPage = m_balances.contains("ITBD") && (!head.opening || !m_balances.contains("CLBD"));
    if (!head.opening && firstOf({"CLBD", "ITBD again"}))
        head.opening = firstOf({"ITBD"});
}

BankFileReader::Entry CamtReader::readEntry()
{
    Entry entry;
    QString indicator;
    QString debtors;
    QString creditors;
    for (const int depth = m_xml.depth(); const std::optional<QString> path = nextPathBelow(depth);) {
        const auto endsIn = [&path](std::initializer_list<QStringView> ends) {
            return std::ranges::any_of(ends, [&path](QStringView end) { return path->endsWith(end); });
        };
        if (*path == u"Amt") {
            entry.currency = m_xml.attribute(u"Ccy").toString();
            entry.amount = withFilesMark(m_xml.text().trimmed(), entry.currency);
        } else if (*path == u"CdtDbtInd") {
            indicator = m_xml.text().trimmed();
        } else if (*path == u"Sts") {
            entry.status = m_xml.text().trimmed();
        } else if (path->startsWith(u"BookgDt/")) {
            entry.date = m_xml.text().trimmed().left(10);
        } else if (path->startsWith(u"ValDt/")) {
            entry.valueDate = m_xml.text().trimmed().left(10);
        } else if (*path == u"AcctSvcrRef" || endsIn({u"Refs/EndToEndId", u"Refs/ChqNb", u"CdtrRefInf/Ref"})) {
            addWords(entry.reference, m_xml.text().remove("NOTPROVIDED"));
        } else if (endsIn({u"/Dbtr/Nm", u"/Dbtr/Pty/Nm"})) {
            addWords(debtors, m_xml.text());
        } else if (endsIn({u"/Cdtr/Nm", u"/Cdtr/Pty/Nm"})) {
            addWords(creditors, m_xml.text());
        } else if (endsIn({u"RmtInf/Ustrd", u"AddtlTxInf", u"AddtlNtryInf"})) {
            addWords(entry.description, m_xml.text());
        }
    }
    entry.amount = signedBy(indicator, entry.amount);
    entry.name = indicator == u"DBIT" ? creditors : debtors;
    return entry;
}

} // namespace diwan
