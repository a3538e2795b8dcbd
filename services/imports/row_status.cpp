#include "services/imports/row_status.h"

#include <QStringList>

namespace diwan {

RowStatus statusOf(const QString& cell)
{
    static const QStringList completed =
        u"|complete|completed|paid|succeeded|success|successful|settled|received|cleared|approved|confirmed|captured|"
        "processed|posted|publish|published|renewal|done|ok|book|booked|executed|reconciled|مكتمل|مكتملة|مدفوع|مدفوعة|"
        "ناجح|ناجحة|تم|منفذة|selesai|berhasil|sukses|lunas|berjaya|diterima|dibayar|gebucht|umsatz gebucht"_qs.split(
            u'|');
    static const QStringList notCompleted =
        u"pending|processing|preapproval|pre-approved|preapproval pending|in progress|hold|on hold|held|unpaid|"
        "incomplete|not completed|pledged|scheduled|draft|trash|cancelled|canceled|abandoned|revoked|void|voided|"
        "expired|failed|unsuccessful|declined|denied|rejected|refunded|partially refunded|reversed|reverted|returned|"
        "chargeback|disputed|authorised|authorized|pdng|info|futr|معلق|معلقة|قيد "
        "الانتظار|ملغى|ملغي|ملغاة|فشل|فاشل|فاشلة|"
        "مرفوض|مرفوضة|مسترد|مستردة|menunggu|tertunda|batal|dibatalkan|gagal|ditolak|dikembalikan|vorgemerkt|"
        "umsatz vorgemerkt"_qs.split(u'|');
    const QString word = cell.toLower().replace(u'_', u' ').simplified();
    if (completed.contains(word))
        return RowStatus::Completed;
    return notCompleted.contains(word) ? RowStatus::NotCompleted : RowStatus::Unknown;
}

} // namespace diwan
