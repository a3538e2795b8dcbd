#include "services/zakat/holding_records.h"

#include "services/zakat/figure_undo.h"
#include "services/zakat/run_records.h"

namespace diwan {

namespace {

class HoldingReader {
public:
    HoldingReader(const Reader& reader, const BookView& view, const ZakatPolicy& policy, HolderRange range)
        : m_reader(reader)
        , m_view(view)
        , m_policy(policy)
        , m_range(range)
        , m_hasLaterMoves(reader.integer("SELECT MAX(id) FROM account_move") > view.lastMove)
    {
    }

    std::vector<Holding> read(Currency ofBook) &&
    {
        readBalances();
        if (isPooled())
            chooseCurrencies(ofBook);
        if (m_view.lastExemption > 0)
            readExemptions();
        if (m_view.lastDecision > 0)
            readCharges();
        if (m_view.lastDecision > 0 && m_policy.hasHawl())
            readClearedYears();
        if (m_view.lastDecision > 0 && m_view.lastMove > 0)
            readChargesOfEarlierHolders();
        return std::move(m_holdings);
    }

private:
    [[nodiscard]] bool isPooled() const { return m_policy.currencies == CurrencyRule::Pooled; }

    /// `rest` follows the range's accounts, `a`, each with the holder that it had in the view.
    [[nodiscard]] Rows ofAccounts(const QString& columns, const QString& rest, const Values& values) const
    {
        QString accounts = "SELECT id, holder_id, currency FROM account c WHERE holder_id > ? AND holder_id <= ?";
        Values all{m_range.after.value, m_range.upTo.value};
        if (m_hasLaterMoves) {
            accounts +=
                " AND NOT EXISTS (SELECT 1 FROM account_move WHERE account_id = c.id AND id > ?) UNION ALL "
                "SELECT c.id, m.from_holder, c.currency FROM account_move m JOIN account c ON c.id = m.account_id "
                "WHERE m.from_holder > ? AND m.from_holder <= ? "
                "AND m.id = (SELECT MIN(id) FROM account_move WHERE account_id = c.id AND id > ?)";
            all.insert(all.end(), {m_view.lastMove, m_range.after.value, m_range.upTo.value, m_view.lastMove});
        }
        all.insert(all.end(), values.begin(), values.end());
        return m_reader.query("SELECT " + columns + " FROM (" + accounts + ") a " + rest, all);
    }

    void readBalances()
    {
        QString inView = "b.account_id = a.id AND b.date <= ? AND b.id <= ?";
        Values values{m_view.day, m_view.lastBalance};
        if (m_reader.query("SELECT 1 FROM account_balance WHERE reverses IS NOT NULL LIMIT 1").next()) {
            inView += " AND " + figureStands("account_balance", "b", "?");
            values.emplace_back(m_view.lastBalance);
        }
        // Stepping over a few balances is quicker than seeking the last.
        const bool readsAll =
            m_policy.needsHistory() || m_view.lastBalance <= 3 * m_reader.integer("SELECT MAX(id) FROM account");
        const QString wanted = readsAll ? inView + " ORDER BY a.holder_id, a.currency, a.id, b.date, b.id"
                                        : "b.id = (SELECT id FROM account_balance b WHERE " + inView
                                              + " ORDER BY date DESC, id DESC LIMIT 1) "
                                                "ORDER BY a.holder_id, a.currency, a.id";
        for (Rows rows = ofAccounts("a.holder_id, a.id, a.currency, b.date, b.amount",
                                    "CROSS JOIN account_balance b WHERE " + wanted, values);
             rows.next();) {
            const AccountId account{rows.integer(1)};
            if (m_holdings.empty() || m_holdings.back().accounts.back().id != account)
                addAccount({rows.integer(0)}, {account, rows.currency(2)});
            std::vector<Balance>& balances = m_holdings.back().accounts.back().balances;
            const Balance balance{rows.date(3), rows.integer(4)};
            if (!balances.empty() && (balances.back().date == balance.date || !m_policy.needsHistory()))
                balances.pop_back();
            balances.push_back(balance);
        }
    }

    void addAccount(PartyId holder, AccountHistory account)
    {
        if (m_holdings.empty() || m_holdings.back().holder != holder
            || (!isPooled() && m_holdings.back().currency != account.currency))
            m_holdings.push_back({holder, account.currency});
        m_holdings.back().accounts.push_back(std::move(account));
    }

    void chooseCurrencies(Currency ofBook)
    {
        for (Holding& holding : m_holdings) {
            holding.currency = std::ranges::min_element(holding.accounts, {}, [ofBook](const AccountHistory& account) {
                                   return std::pair(account.currency != ofBook, account.currency);
                               })->currency;
        }
    }

    [[nodiscard]] auto holdingsOf(qint64 holder)
    {
        const auto [first, last] = std::ranges::equal_range(m_holdings, PartyId{holder}, {}, &Holding::holder);
        return std::span(first, last);
    }

    void readExemptions()
    {
        for (Rows rows =
                 ofAccounts("a.holder_id, a.id, e.from_date, e.kind",
                            "CROSS JOIN account_exemption e WHERE e.account_id = a.id AND e.id <= ? ORDER BY e.id",
                            {m_view.lastExemption});
             rows.next();) {
            for (Holding& holding : holdingsOf(rows.integer(0))) {
                const auto account =
                    std::ranges::find(holding.accounts, AccountId{rows.integer(1)}, &AccountHistory::id);
                if (account != holding.accounts.end())
                    account->exemptions.push_back({rows.date(2), rows.code<Exemption>(3)});
            }
        }
    }

    static constexpr QLatin1String chargeColumns{"r.run_id, r.date, r.hijri, r.due, r.currency, u.pooled, u.hawl"};

    /// A charge covers its own currency, and all others if either side pools them.
    template <typename Take>
    void forEachCovered(qint64 holder, const Rows& row, const Take& take)
    {
        const ZakatCharge charge{
            {row.integer(0)}, row.date(1), hijriOfNumber(row.integer(2)), row.money(3, 4), row.integer(6) != 0};
        for (Holding& holding : holdingsOf(holder)) {
            if (isPooled() || row.integer(5) != 0 || holding.currency == charge.due.currency())
                take(holding, charge);
        }
    }

    void readCharges()
    {
        for (Rows rows = m_reader.query("SELECT " + chargeColumns + ", r.holder_id FROM " + chargesSql
                                            + " AND d.id <= ? AND r.holder_id > ? AND r.holder_id <= ?",
                                        {m_view.lastDecision, m_range.after.value, m_range.upTo.value});
             rows.next();) {
            forEachCovered(rows.integer(7), rows,
                           [](Holding& holding, const ZakatCharge& charge) { holding.charges.push_back(charge); });
        }
    }

    void readClearedYears()
    {
        for (Rows rows = m_reader.query("SELECT " + chargeColumns + ", r.holder_id FROM " + approvedResultsSql
                                            + " AND u.hawl = 1 AND r.verdict = 'below-nisab' AND d.id <= ? "
                                              "AND r.holder_id > ? AND r.holder_id <= ?",
                                        {m_view.lastDecision, m_range.after.value, m_range.upTo.value});
             rows.next();) {
            forEachCovered(rows.integer(7), rows, [](Holding& holding, const ZakatCharge& nothing) {
                holding.lastCleared = std::max(holding.lastCleared, nothing.anniversary);
            });
        }
    }

    // Giving an account a holder's id, or correcting one, must not have its year charged a second time.
    void readChargesOfEarlierHolders()
    {
        for (Rows rows = ofAccounts(chargeColumns + ", a.holder_id, a.id",
                                    "CROSS JOIN account_move m CROSS JOIN " + chargesSql
                                        + " AND d.id <= ? AND m.account_id = a.id AND m.id <= ? "
                                          "AND m.from_holder <> a.holder_id AND r.holder_id = m.from_holder "
                                          "AND d.run_id <= m.last_run AND (u.pooled = 1 OR r.currency = a.currency)",
                                    {m_view.lastDecision, m_view.lastMove});
             rows.next();) {
            forEachCovered(rows.integer(7), rows,
                           [id = AccountId{rows.integer(8)}](Holding& holding, const ZakatCharge& charge) {
                               if (const auto account = std::ranges::find(holding.accounts, id, &AccountHistory::id);
                                   account != holding.accounts.end())
                                   account->chargesElsewhere.push_back(charge);
                           });
        }
        // A holder who has only such accounts is the earlier one under a new id, and goes on with their year.
        for (Holding& holding : m_holdings) {
            if (std::ranges::any_of(holding.accounts,
                                    [](const AccountHistory& each) { return each.chargesElsewhere.empty(); }))
                continue;
            for (AccountHistory& account : holding.accounts)
                std::ranges::move(std::exchange(account.chargesElsewhere, {}), std::back_inserter(holding.charges));
        }
    }

    const Reader& m_reader;
    const BookView& m_view;
    const ZakatPolicy& m_policy;
    HolderRange m_range;
    bool m_hasLaterMoves;
    std::vector<Holding> m_holdings;
};

} // namespace

std::optional<HolderRange> HolderRange::next(const Reader& reader, PartyId after, PartyId last, qint64 accounts)
{
    if (after >= last)
        return std::nullopt;
    const PartyId later{
        reader.integer("SELECT holder_id FROM account WHERE holder_id > ? ORDER BY holder_id LIMIT 1 OFFSET ?",
                       {after.value, accounts - 1})};
    return HolderRange{after, later ? std::min(later, last) : last};
}

PartyId lastHolder(const Reader& reader)
{
    return {reader.integer("SELECT MAX(holder_id) FROM account")};
}

std::vector<Holding> readHoldings(const Reader& reader, const BookView& view, const ZakatPolicy& policy,
                                  Currency ofBook, HolderRange range)
{
    return HoldingReader(reader, view, policy, range).read(ofBook);
}

std::map<AccountId, AccountLabel> labelsOf(const Reader& reader, const BookView& view, const Holding& holding,
                                           QDate day)
{
    std::map<AccountId, AccountLabel> labels;
    for (const AccountHistory& account : holding.accounts) {
        Rows row =
            reader.query("SELECT number, (SELECT reason FROM account_exemption WHERE account_id = a.id AND id <= ? "
                         "AND kind <> 'none' AND COALESCE(from_date, '') <= ? ORDER BY id DESC LIMIT 1) "
                         "FROM account a WHERE id = ?",
                         {view.lastExemption, day, account.id});
        row.next();
        labels.emplace(account.id, AccountLabel{row.text(0), row.text(1)});
    }
    return labels;
}

} // namespace diwan
