// Stripe's payment intents, refunds and idempotency keys as its documentation gives them, with faults on request.
#pragma once

#include "tests/support/http_stub.h"

#include <QJsonArray>

#include <deque>
#include <mutex>

namespace diwan {

/// The payment method "pm_declined" is declined, "pm_authenticate" needs the donor, and "pm_slow" stays processing.
class FaultyStripe {
public:
    static constexpr QLatin1String key{"sk_test_of_the_faulty_stripe"};

    struct Fault {
        WebReply reply;
        bool doesTheWork = false;
        bool isStored = false; ///< Under the key, in place of the true answer.
    };

    static WebReply error(int status, const QString& type = "api_error", const QByteArray& header = {});

    /// Each of the next POSTs meets one.
    void inject(const QList<Fault>& faults);
    void setListsDown(bool areDown);
    void forgetKeys();
    void finishProcessing(const QString& status);
    void makeRefunds(const QString& status);
    void addOtherPayments(const QString& customer, int count);

    [[nodiscard]] QString address() const { return m_server.address(); }
    [[nodiscard]] QList<WebRequest> posts() const; ///< The first hundred.
    [[nodiscard]] qint64 charges() const; ///< That succeeded.
    [[nodiscard]] qint64 taken() const; ///< In Stripe's units, net of refunds.

private:
    struct Stored {
        QMap<QString, QString> fields;
        WebReply reply;
    };

    WebReply answer(const WebRequest& request);
    WebReply post(const WebRequest& request);
    WebReply createIntent(const QMap<QString, QString>& fields);
    WebReply createRefund(const QMap<QString, QString>& fields);
    [[nodiscard]] WebReply list(const QString& path, const QMap<QString, QString>& fields) const;
    void add(const QString& owner, const QJsonObject& object);
    void count(const QJsonObject& object);

    mutable std::mutex m_mutex;
    std::deque<Fault> m_faults;
    QList<WebRequest> m_posts;
    QHash<QByteArray, Stored> m_byKey;
    QHash<QString, QJsonObject> m_objects;
    QHash<QString, QStringList> m_newestFirst; ///< By customer, by the intent that is refunded, and by path.
    QString m_refundStatus = "succeeded";
    bool m_areListsDown = false;
    qint64 m_charges = 0;
    qint64 m_taken = 0;
    HttpStub m_server{[this](const WebRequest& request) { return answer(request); }};
};

} // namespace diwan
