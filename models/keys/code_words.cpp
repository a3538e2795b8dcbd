#include "models/keys/codes.h"

#include <QCoreApplication>

namespace diwan {

namespace {

/// For lupdate: the metals, animals, roles, kinds and statuses that sentences name.
[[maybe_unused]] constexpr std::array codeWords{
    QT_TRANSLATE_NOOP("Code", "abandoned"),   QT_TRANSLATE_NOOP("Code", "accounts"),
    QT_TRANSLATE_NOOP("Code", "active"),      QT_TRANSLATE_NOOP("Code", "administrator"),
    QT_TRANSLATE_NOOP("Code", "approved"),    QT_TRANSLATE_NOOP("Code", "approver"),
    QT_TRANSLATE_NOOP("Code", "auditor"),     QT_TRANSLATE_NOOP("Code", "bint_labun"),
    QT_TRANSLATE_NOOP("Code", "bint_makhad"), QT_TRANSLATE_NOOP("Code", "cancelled"),
    QT_TRANSLATE_NOOP("Code", "collecting"),  QT_TRANSLATE_NOOP("Code", "completed"),
    QT_TRANSLATE_NOOP("Code", "contracts"),   QT_TRANSLATE_NOOP("Code", "declined"),
    QT_TRANSLATE_NOOP("Code", "discarded"),   QT_TRANSLATE_NOOP("Code", "donations"),
    QT_TRANSLATE_NOOP("Code", "draft"),       QT_TRANSLATE_NOOP("Code", "failed"),
    QT_TRANSLATE_NOOP("Code", "finished"),    QT_TRANSLATE_NOOP("Code", "gold"),
    QT_TRANSLATE_NOOP("Code", "hiqqah"),      QT_TRANSLATE_NOOP("Code", "interrupted"),
    QT_TRANSLATE_NOOP("Code", "jadhaah"),     QT_TRANSLATE_NOOP("Code", "musinnah"),
    QT_TRANSLATE_NOOP("Code", "none"),        QT_TRANSLATE_NOOP("Code", "operator"),
    QT_TRANSLATE_NOOP("Code", "paused"),      QT_TRANSLATE_NOOP("Code", "pending"),
    QT_TRANSLATE_NOOP("Code", "possessed"),   QT_TRANSLATE_NOOP("Code", "prices"),
    QT_TRANSLATE_NOOP("Code", "promised"),    QT_TRANSLATE_NOOP("Code", "purchased"),
    QT_TRANSLATE_NOOP("Code", "queued"),      QT_TRANSLATE_NOOP("Code", "rejected"),
    QT_TRANSLATE_NOOP("Code", "replaced"),    QT_TRANSLATE_NOOP("Code", "return"),
    QT_TRANSLATE_NOOP("Code", "returned"),    QT_TRANSLATE_NOOP("Code", "running"),
    QT_TRANSLATE_NOOP("Code", "sending"),     QT_TRANSLATE_NOOP("Code", "sent"),
    QT_TRANSLATE_NOOP("Code", "settled"),     QT_TRANSLATE_NOOP("Code", "sheep"),
    QT_TRANSLATE_NOOP("Code", "silver"),      QT_TRANSLATE_NOOP("Code", "skipped"),
    QT_TRANSLATE_NOOP("Code", "spending"),    QT_TRANSLATE_NOOP("Code", "statements"),
    QT_TRANSLATE_NOOP("Code", "stopped"),     QT_TRANSLATE_NOOP("Code", "suspense"),
    QT_TRANSLATE_NOOP("Code", "tabi"),        QT_TRANSLATE_NOOP("Code", "transfer"),
    QT_TRANSLATE_NOOP("Code", "unknown"),     QT_TRANSLATE_NOOP("Code", "waiting"),
    QT_TRANSLATE_NOOP("Code", "withdrawn"),   QT_TRANSLATE_NOOP("Code", "withheld"),
    QT_TRANSLATE_NOOP("Code", "written-off"), QT_TRANSLATE_NOOP("Code", "yes")};

} // namespace

QString wordFor(const QString& code)
{
    return QCoreApplication::translate("Code", code.toUtf8().constData());
}

} // namespace diwan
