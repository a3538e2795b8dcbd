// What a donor is sent: the receipt of one gift, and the statement of many.
#pragma once

#include "models/donations/fund.h"
#include "services/documents/document.h"
#include "services/donations/stored_gift.h"
#include "services/donations/wording.h"
#include "services/notices/notices.h"
#include "services/storage/book.h"

#include <map>

namespace diwan {

enum class ReceiptCopy { Original, Duplicate, Preview };

struct StatementPeriod {
    QDate from;
    QDate to;
};

inline constexpr QLatin1String receiptAttachment("receipt");
inline constexpr QLatin1String statementAttachment("statement");

/// Made within one read or transaction, whose wording and funds it keeps. Each paper is in its donor's language.
class DonorPapers {
public:
    DonorPapers(const Reader& reader, const BookIdentity& book);

    /// Shows wording that is not stored yet.
    void tryWording(const Wording& tried, Language language);

    [[nodiscard]] Document receipt(const StoredGift& gift, ReceiptCopy copy) const;
    /// Of a made-up gift.
    [[nodiscard]] Document sampleReceipt(QDate today, Language language) const;
    [[nodiscard]] Document statement(PartyId donor, StatementPeriod period) const;

    [[nodiscard]] Notice receiptNotice(DonationId id, const QString& receipt, const Donation& donation) const;
    [[nodiscard]] Notice refundNotice(const StoredGift& gift, const Money& amount) const;
    [[nodiscard]] Notice statementNotice(PartyId donor, StatementPeriod period) const;

private:
    /// In the current language.
    [[nodiscard]] Wording& wording() const;
    [[nodiscard]] QString fundTitle(const QString& code) const { return m_funds.value(code).title(); }
    [[nodiscard]] QMap<QString, QString> valuesOf(const QString& receipt, const Donation& donation) const;
    [[nodiscard]] QMap<QString, QString> valuesOf(StatementPeriod period) const;
    [[nodiscard]] Document blank(const QString& title, const QString& reference) const;
    [[nodiscard]] Document receiptTo(const QString& name, const StoredGift& gift, ReceiptCopy copy) const;

    const Reader& m_reader;
    const BookIdentity& m_book;
    mutable std::map<Language, Wording> m_wordings; ///< Those that have been needed.
    HijriCalendar m_calendar;
    QHash<QString, Fund> m_funds;
};

} // namespace diwan
