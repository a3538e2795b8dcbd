// The tables of a book. Amounts are minor units, dates are YYYY-MM-DD, and times are UTC.
#include "services/storage/book.h"

namespace diwan {

namespace {

constexpr const char* firstVersion = R"sql(
CREATE TABLE book (id $KEY, uuid TEXT NOT NULL, name TEXT NOT NULL, currency TEXT NOT NULL, sandbox INTEGER NOT NULL);
CREATE TABLE book_revision (revision BIGINT NOT NULL);
-- It has a row only in a backup.
CREATE TABLE backup_stamp (taken TEXT NOT NULL, scheduled INTEGER NOT NULL, revision BIGINT NOT NULL);
-- asked is null until the gateway has told all that it did after the backup's last entry.
CREATE TABLE restoration (id $KEY, restored TEXT NOT NULL, last_entry TEXT NOT NULL, kept TEXT NOT NULL, asked TEXT);

-- The latest row for a name stands, and one with no role removes them. `password` is the digest of their credential.
CREATE TABLE operator (id $KEY, name TEXT NOT NULL, role TEXT, password TEXT, temporary INTEGER NOT NULL);
CREATE TABLE credential (name TEXT PRIMARY KEY, hash TEXT NOT NULL, failures INTEGER NOT NULL, failed TEXT);
CREATE TABLE recovery_code (id $KEY, digest TEXT NOT NULL);

-- A paper may name people, so only its digest is sealed. Its request is dropped once it has been decided.
CREATE TABLE approval (
    id $KEY, operation TEXT NOT NULL, operator TEXT NOT NULL, asked TEXT NOT NULL, currency TEXT, amount BIGINT,
    request_key TEXT, digest TEXT NOT NULL);
CREATE TABLE approval_paper (approval_id $KEY REFERENCES approval (id), terms TEXT NOT NULL, request TEXT);
CREATE INDEX approval_paper_waiting ON approval_paper (approval_id) WHERE request IS NOT NULL;
CREATE TABLE approval_decision (
    id $KEY, approval_id BIGINT NOT NULL UNIQUE REFERENCES approval (id), status TEXT NOT NULL, operator TEXT NOT NULL,
    decided TEXT NOT NULL, reason TEXT NOT NULL);
-- The latest row for a currency stands, and one with no amount lifts its limit.
CREATE TABLE activation_limit (id $KEY, currency TEXT NOT NULL, amount BIGINT);

CREATE TABLE audit_entry (
    id $KEY, time TEXT NOT NULL, operator TEXT NOT NULL, operation TEXT NOT NULL, arguments TEXT NOT NULL,
    outcome TEXT NOT NULL, message TEXT NOT NULL, trace TEXT NOT NULL,
    sealed_rows TEXT NOT NULL, sealed_digest TEXT NOT NULL, hash TEXT NOT NULL);
CREATE INDEX audit_entry_by_time ON audit_entry (time, outcome);
CREATE INDEX audit_entry_by_trace ON audit_entry (trace);

-- People's details are in this table alone, outside every hash, so that they can be erased.
CREATE TABLE party (
    id $KEY, role TEXT NOT NULL, identity TEXT NOT NULL, name TEXT NOT NULL, email TEXT NOT NULL, phone TEXT NOT NULL,
    search TEXT, name_key TEXT, merged_into BIGINT REFERENCES party (id), language TEXT,
    accepts_email INTEGER NOT NULL DEFAULT 1, accepts_sms INTEGER NOT NULL DEFAULT 1,
    erased INTEGER NOT NULL DEFAULT 0, UNIQUE (role, identity));
-- Only a donor has a search text.
CREATE INDEX donor_by_name ON party (search) WHERE search IS NOT NULL AND merged_into IS NULL AND erased = 0;
CREATE INDEX donor_by_email ON party (LOWER(email)) WHERE search IS NOT NULL AND merged_into IS NULL AND erased = 0;
CREATE INDEX party_by_merger ON party (merged_into) WHERE merged_into IS NOT NULL;
CREATE INDEX party_refusing_email ON party (LOWER(email)) WHERE accepts_email = 0;
CREATE INDEX party_refusing_sms ON party (phone) WHERE accepts_sms = 0;
CREATE TABLE distinct_parties (
    one BIGINT NOT NULL REFERENCES party (id), other BIGINT NOT NULL REFERENCES party (id), PRIMARY KEY (one, other));

-- The latest row for a service stands. One with no provider turns the service off.
CREATE TABLE provider (
    id $KEY, service TEXT NOT NULL, provider TEXT, address TEXT NOT NULL, account TEXT NOT NULL, sender TEXT NOT NULL,
    security TEXT NOT NULL, certificates TEXT NOT NULL);
CREATE TABLE wording (name TEXT PRIMARY KEY, text TEXT NOT NULL);

CREATE TABLE fund (id $KEY, code TEXT NOT NULL UNIQUE, kind TEXT NOT NULL);
CREATE TABLE fund_plan (
    code TEXT PRIMARY KEY REFERENCES fund (code), name TEXT NOT NULL, purpose TEXT NOT NULL, target BIGINT,
    currency TEXT, closed INTEGER NOT NULL, reopened TEXT);
-- A reversal has the negative of the amount that it undoes.
CREATE TABLE fund_movement (
    id $KEY, kind TEXT NOT NULL, fund TEXT NOT NULL REFERENCES fund (code), to_fund TEXT REFERENCES fund (code),
    currency TEXT NOT NULL, amount BIGINT NOT NULL, date TEXT NOT NULL, method TEXT NOT NULL,
    payee_id BIGINT REFERENCES party (id), note TEXT NOT NULL, reverses BIGINT UNIQUE REFERENCES fund_movement (id));

-- `debited` sums its debits in the first of its currencies, so that sorting by amount need not read the lines.
CREATE TABLE journal_entry (
    id $KEY, date TEXT NOT NULL, source TEXT NOT NULL, source_id BIGINT NOT NULL, debited_in TEXT NOT NULL,
    debited BIGINT NOT NULL);
CREATE TABLE journal_line (
    id $KEY, entry_id BIGINT NOT NULL REFERENCES journal_entry (id), account TEXT NOT NULL, fund TEXT NOT NULL,
    currency TEXT NOT NULL, amount BIGINT NOT NULL);
CREATE INDEX journal_entry_by_date ON journal_entry (date, id);
CREATE INDEX journal_line_by_entry ON journal_line (entry_id);
CREATE TABLE ledger_account (id $KEY, name TEXT NOT NULL UNIQUE, title TEXT NOT NULL);
CREATE TABLE manual_entry (
    id $KEY, entry_id BIGINT NOT NULL UNIQUE REFERENCES journal_entry (id), memo TEXT NOT NULL,
    reverses BIGINT UNIQUE REFERENCES journal_entry (id));
CREATE TABLE ledger_balance (
    currency TEXT NOT NULL, account TEXT NOT NULL, fund TEXT NOT NULL, debits BIGINT NOT NULL, credits BIGINT NOT NULL,
    PRIMARY KEY (currency, account, fund));
-- last_entry is the end of the journal when the period was closed.
CREATE TABLE closed_period (id $KEY, last_day TEXT NOT NULL UNIQUE, last_entry BIGINT NOT NULL);
CREATE TABLE ledger_reserve (currency TEXT PRIMARY KEY, amount BIGINT NOT NULL);

CREATE TABLE payment_intent (
    id $KEY, gateway_key TEXT NOT NULL, purpose TEXT NOT NULL, subject TEXT, currency TEXT NOT NULL,
    amount BIGINT NOT NULL, details TEXT NOT NULL, operator TEXT NOT NULL, opened TEXT NOT NULL,
    status TEXT NOT NULL, claim TEXT NOT NULL, gateway_reference TEXT, result TEXT, trace TEXT,
    card TEXT, refund_of TEXT, problem TEXT);
CREATE UNIQUE INDEX payment_intent_open_subject ON payment_intent (subject) WHERE status = 'pending';
CREATE INDEX payment_intent_pending ON payment_intent (id, currency, amount) WHERE status = 'pending';
CREATE INDEX payment_intent_in_suspense ON payment_intent (id) WHERE status = 'suspense';
CREATE INDEX payment_intent_by_key ON payment_intent (gateway_key);
CREATE INDEX payment_intent_held_for ON payment_intent (subject, amount) WHERE status = 'suspense';
CREATE TABLE request_key (
    key TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, intent_id BIGINT REFERENCES payment_intent (id), result TEXT);

CREATE TABLE notice (
    id $KEY, topic TEXT NOT NULL, party_id BIGINT NOT NULL REFERENCES party (id), channel TEXT NOT NULL,
    title TEXT NOT NULL, body TEXT NOT NULL, status TEXT NOT NULL, claim TEXT NOT NULL, attempts INTEGER NOT NULL,
    problem TEXT NOT NULL, updated TEXT NOT NULL, retry_at TEXT, attachment TEXT);
CREATE INDEX notice_by_topic ON notice (topic);
CREATE INDEX notice_by_status ON notice (status);
CREATE INDEX notice_by_sending ON notice (channel, updated) WHERE status = 'sent';
CREATE INDEX notice_by_retry ON notice (retry_at) WHERE status = 'failed';

CREATE TABLE schedule (
    name TEXT PRIMARY KEY, claim TEXT NOT NULL, last_run TEXT, problem TEXT NOT NULL, runs BIGINT NOT NULL);

CREATE TABLE job (
    id $KEY, kind TEXT NOT NULL, title TEXT NOT NULL, parameters TEXT NOT NULL, options TEXT NOT NULL, checkpoint TEXT,
    state TEXT NOT NULL, claim TEXT NOT NULL, stopping INTEGER NOT NULL, attempts INTEGER NOT NULL,
    operator TEXT NOT NULL, started TEXT NOT NULL, updated TEXT NOT NULL, message TEXT NOT NULL);
CREATE UNIQUE INDEX job_open ON job (kind, parameters) WHERE state IN ('running', 'stopped', 'failed');
CREATE INDEX job_by_state ON job (state);
CREATE TABLE job_step (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), number INTEGER NOT NULL, title TEXT NOT NULL,
    done INTEGER NOT NULL, total BIGINT NOT NULL, reached BIGINT NOT NULL, rows_read BIGINT NOT NULL,
    written BIGINT NOT NULL, skipped BIGINT NOT NULL, faults BIGINT NOT NULL, per_second BIGINT NOT NULL,
    tally TEXT, UNIQUE (job_id, number));
-- The chunks of a shared step that are in hand. The step has `reached` the end of the last that was given out.
CREATE TABLE job_chunk (
    job_id BIGINT NOT NULL REFERENCES job (id), after BIGINT NOT NULL, up_to BIGINT NOT NULL, claim TEXT NOT NULL,
    PRIMARY KEY (job_id, after));
CREATE TABLE job_skip (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), source_row BIGINT NOT NULL, reason TEXT NOT NULL);
CREATE INDEX job_skip_by_job ON job_skip (job_id);

CREATE TABLE import_file (
    id $KEY, kind TEXT NOT NULL, fingerprint TEXT NOT NULL, matches TEXT, finished_as TEXT,
    UNIQUE (kind, fingerprint));
CREATE TABLE import_chunk (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), records TEXT NOT NULL, first_id BIGINT NOT NULL,
    last_id BIGINT NOT NULL);
CREATE INDEX import_chunk_by_job ON import_chunk (job_id);
CREATE TABLE import_undo (id $KEY, job_id BIGINT NOT NULL UNIQUE REFERENCES job (id), reason TEXT NOT NULL);
CREATE TABLE import_mapping (
    kind TEXT NOT NULL, name_key TEXT NOT NULL, name TEXT NOT NULL, reading TEXT NOT NULL, PRIMARY KEY (kind, name_key));

-- A statement or an entry stands until its job is undone. first_date and last_date are those of its entries, and
-- last_day is what the entries of that day come to.
CREATE TABLE bank_statement (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), likeness BIGINT NOT NULL, source TEXT NOT NULL,
    account TEXT NOT NULL, number TEXT NOT NULL, currency TEXT NOT NULL, first_date TEXT NOT NULL,
    last_date TEXT NOT NULL, entries BIGINT NOT NULL, credits BIGINT NOT NULL, debits BIGINT NOT NULL,
    last_day BIGINT NOT NULL, opening BIGINT, closing BIGINT, closing_currency TEXT, closing_date TEXT,
    mixed INTEGER NOT NULL, page INTEGER NOT NULL);
CREATE INDEX bank_statement_by_likeness ON bank_statement (likeness);
CREATE INDEX bank_statement_by_start ON bank_statement (first_date);
CREATE INDEX bank_statement_by_end ON bank_statement (last_date);
-- At that import, an operator said that the two names are of one account.
CREATE TABLE bank_account_alias (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), account TEXT NOT NULL, other TEXT NOT NULL);
-- A credit is positive.
CREATE TABLE bank_entry (
    id $KEY, job_id BIGINT NOT NULL REFERENCES job (id), statement_id BIGINT NOT NULL REFERENCES bank_statement (id),
    date TEXT NOT NULL, value_date TEXT, currency TEXT NOT NULL, amount BIGINT NOT NULL, likeness BIGINT NOT NULL);
CREATE INDEX bank_entry_by_date ON bank_entry (date);
CREATE INDEX bank_entry_by_likeness ON bank_entry (likeness, job_id);
-- It names people, so it is outside the seals, and can be erased.
CREATE TABLE bank_entry_text (
    id $KEY REFERENCES bank_entry (id), reference TEXT NOT NULL, name TEXT NOT NULL, description TEXT NOT NULL);
-- An item is an entry of the bank or one of the journal. The two sides of a match come to the same.
CREATE TABLE bank_match (id $KEY, ground TEXT NOT NULL, reverses BIGINT UNIQUE REFERENCES bank_match (id));
CREATE TABLE bank_match_item (
    id $KEY, match_id BIGINT NOT NULL REFERENCES bank_match (id), entry_id BIGINT REFERENCES bank_entry (id),
    journal_id BIGINT REFERENCES journal_entry (id), currency TEXT NOT NULL, amount BIGINT NOT NULL);
CREATE INDEX bank_match_item_by_match ON bank_match_item (match_id);
CREATE INDEX bank_match_item_by_entry ON bank_match_item (entry_id) WHERE entry_id IS NOT NULL;
CREATE INDEX bank_match_item_by_journal ON bank_match_item (journal_id) WHERE journal_id IS NOT NULL;

CREATE TABLE donation (
    id $KEY, receipt_year INTEGER NOT NULL, receipt_number BIGINT NOT NULL, donor_id BIGINT REFERENCES party (id),
    fund TEXT NOT NULL REFERENCES fund (code), currency TEXT NOT NULL, amount BIGINT NOT NULL CHECK (amount > 0),
    date TEXT NOT NULL, method TEXT NOT NULL, intent_id BIGINT UNIQUE REFERENCES payment_intent (id),
    UNIQUE (receipt_year, receipt_number));
CREATE INDEX donation_by_date ON donation (date, id, currency, amount);
CREATE INDEX donation_by_amount ON donation (currency, amount, date);
CREATE INDEX donation_by_fund ON donation (fund, date, id, currency, amount);
CREATE INDEX donation_by_method ON donation (method, date);
CREATE INDEX donation_by_donor ON donation (donor_id) WHERE donor_id IS NOT NULL;
-- One with an undo_id moved no money: its gift was imported by mistake.
CREATE TABLE refund (
    id $KEY, donation_id BIGINT NOT NULL REFERENCES donation (id), amount BIGINT NOT NULL CHECK (amount > 0),
    date TEXT NOT NULL, method TEXT NOT NULL, reason TEXT NOT NULL,
    intent_id BIGINT UNIQUE REFERENCES payment_intent (id), undo_id BIGINT REFERENCES import_undo (id));
CREATE INDEX refund_by_donation ON refund (donation_id, amount);
CREATE TABLE receipt_print (id $KEY, donation_id BIGINT NOT NULL REFERENCES donation (id), duplicate INTEGER NOT NULL);
CREATE INDEX receipt_print_by_donation ON receipt_print (donation_id);
CREATE TABLE gift_batch (id $KEY, date TEXT NOT NULL, gifts INTEGER NOT NULL, currency TEXT NOT NULL, total BIGINT NOT NULL);
CREATE TABLE batch_gift (
    id $KEY, batch_id BIGINT NOT NULL REFERENCES gift_batch (id),
    donation_id BIGINT NOT NULL UNIQUE REFERENCES donation (id), cheque TEXT);
-- Its dates are counted from first_due, and `passed` of them are collected or skipped. intent_id is for the next.
CREATE TABLE recurring_gift (
    id $KEY, donor_id BIGINT NOT NULL REFERENCES party (id), fund TEXT NOT NULL REFERENCES fund (code),
    currency TEXT NOT NULL, amount BIGINT NOT NULL, card TEXT NOT NULL, every TEXT NOT NULL, first_due TEXT NOT NULL,
    times INTEGER, passed INTEGER NOT NULL, next_due TEXT, cancelled INTEGER NOT NULL,
    retries INTEGER NOT NULL DEFAULT 0, intent_id BIGINT REFERENCES payment_intent (id));
CREATE INDEX recurring_gift_by_due ON recurring_gift (next_due) WHERE next_due IS NOT NULL;
CREATE TABLE recurring_collection (
    id $KEY, gift_id BIGINT NOT NULL REFERENCES recurring_gift (id), due TEXT NOT NULL,
    donation_id BIGINT NOT NULL UNIQUE REFERENCES donation (id), UNIQUE (gift_id, due));
CREATE TABLE imported_donation (
    id $KEY, import_id BIGINT NOT NULL REFERENCES import_file (id), file_row BIGINT NOT NULL, reference TEXT,
    likeness BIGINT NOT NULL, donation_id BIGINT REFERENCES donation (id),
    intent_id BIGINT REFERENCES payment_intent (id), job_id BIGINT REFERENCES job (id));
CREATE INDEX imported_donation_by_row ON imported_donation (import_id, file_row);
CREATE INDEX imported_donation_by_reference ON imported_donation (reference) WHERE reference IS NOT NULL;
CREATE INDEX imported_donation_by_gift ON imported_donation (donation_id) WHERE reference IS NOT NULL;
CREATE INDEX imported_donation_by_likeness ON imported_donation (likeness, import_id);

-- Of two prices or balances for one day, the later row is a correction. One that reverses another withdraws it.
CREATE TABLE price (
    id $KEY, metal TEXT NOT NULL, currency TEXT NOT NULL, date TEXT NOT NULL, price TEXT NOT NULL, unit TEXT NOT NULL,
    reverses BIGINT REFERENCES price (id));
CREATE UNIQUE INDEX price_withdrawn ON price (reverses) WHERE reverses IS NOT NULL;
CREATE INDEX price_by_day ON price (metal, currency, date);
CREATE TABLE account (
    id $KEY, number TEXT NOT NULL UNIQUE, holder_id BIGINT NOT NULL REFERENCES party (id), currency TEXT NOT NULL,
    undone INTEGER NOT NULL DEFAULT 0);
CREATE INDEX account_by_holder ON account (holder_id, currency);
CREATE INDEX account_by_currency ON account (currency, undone);
-- An account's first balance repeats its currency in opened_in, so that a seal covers it.
CREATE TABLE account_balance (
    id $KEY, account_id BIGINT NOT NULL REFERENCES account (id), date TEXT NOT NULL, amount BIGINT NOT NULL,
    opened_in TEXT, reverses BIGINT REFERENCES account_balance (id));
CREATE UNIQUE INDEX account_balance_withdrawn ON account_balance (reverses) WHERE reverses IS NOT NULL;
CREATE INDEX account_balance_by_day ON account_balance (account_id, date, id, amount, reverses);

-- Runs up to last_run had begun, and so may have charged from_holder for the account.
CREATE TABLE account_move (
    id $KEY, account_id BIGINT NOT NULL REFERENCES account (id), from_holder BIGINT NOT NULL REFERENCES party (id),
    to_holder BIGINT NOT NULL REFERENCES party (id), last_run BIGINT NOT NULL);
CREATE INDEX account_move_by_account ON account_move (account_id);
CREATE INDEX account_move_by_holder ON account_move (from_holder);
-- On any day, the latest row that has begun stands. One with no date has always begun.
CREATE TABLE account_exemption (
    id $KEY, account_id BIGINT NOT NULL REFERENCES account (id), kind TEXT NOT NULL, from_date TEXT,
    reason TEXT NOT NULL);
CREATE INDEX account_exemption_by_account ON account_exemption (account_id);

CREATE TABLE sighting (id $KEY, year INTEGER NOT NULL, month INTEGER NOT NULL, first_day TEXT NOT NULL);
CREATE TABLE zakat_policy (id $KEY, name TEXT NOT NULL, version INTEGER NOT NULL, rules TEXT NOT NULL, UNIQUE (name, version));
CREATE TABLE zakat_policy_in_force (id $KEY, name TEXT NOT NULL);

CREATE TABLE zakat_run (
    id $KEY, date TEXT NOT NULL, policy TEXT NOT NULL, pooled INTEGER NOT NULL, hawl INTEGER NOT NULL,
    book_view TEXT NOT NULL, job_id BIGINT NOT NULL REFERENCES job (id));
-- holder_id is copied from an account, and no party is ever removed. To look each up again would slow a run by a tenth.
CREATE TABLE zakat_result (
    id $KEY, run_id BIGINT NOT NULL REFERENCES zakat_run (id), holder_id BIGINT NOT NULL,
    currency TEXT NOT NULL, accounts INTEGER NOT NULL, verdict TEXT NOT NULL, date TEXT NOT NULL,
    hijri INTEGER NOT NULL, base BIGINT NOT NULL, nisab BIGINT NOT NULL, due BIGINT NOT NULL, concerns INTEGER NOT NULL);
CREATE INDEX zakat_result_by_holder ON zakat_result (run_id, holder_id);
CREATE TABLE zakat_run_total (
    id $KEY, run_id BIGINT NOT NULL REFERENCES zakat_run (id), currency TEXT NOT NULL, assessed BIGINT NOT NULL,
    liable BIGINT NOT NULL, due BIGINT NOT NULL, exceptions BIGINT NOT NULL, UNIQUE (run_id, currency));
CREATE TABLE zakat_decision (id $KEY, run_id BIGINT NOT NULL UNIQUE REFERENCES zakat_run (id), approved INTEGER NOT NULL);
CREATE TABLE zakat_payment (
    id $KEY, donation_id BIGINT NOT NULL REFERENCES donation (id), holder_id BIGINT REFERENCES party (id));
CREATE INDEX zakat_payment_by_donation ON zakat_payment (donation_id);
CREATE INDEX zakat_payment_by_holder ON zakat_payment (holder_id);

CREATE TABLE zakat_recipient (
    id $KEY, party_id BIGINT NOT NULL REFERENCES party (id), class TEXT NOT NULL, note TEXT NOT NULL,
    active INTEGER NOT NULL);
CREATE TABLE zakat_payout (
    id $KEY, recipient_id BIGINT NOT NULL REFERENCES zakat_recipient (id), class TEXT NOT NULL, currency TEXT NOT NULL,
    amount BIGINT NOT NULL, date TEXT NOT NULL, method TEXT NOT NULL, note TEXT NOT NULL,
    reverses BIGINT UNIQUE REFERENCES zakat_payout (id));
CREATE INDEX zakat_payout_by_recipient ON zakat_payout (recipient_id);

-- A number gets another edition only once the import of the last has been undone.
CREATE TABLE contract (
    id $KEY, number TEXT NOT NULL, edition INTEGER NOT NULL, customer_id BIGINT NOT NULL REFERENCES party (id),
    supplier_id BIGINT NOT NULL REFERENCES party (id), asset TEXT NOT NULL, asset_class TEXT NOT NULL,
    regime TEXT NOT NULL, late_charge_rate TEXT NOT NULL, currency TEXT NOT NULL, cost BIGINT NOT NULL,
    direct_costs BIGINT NOT NULL, down_payment BIGINT NOT NULL, profit BIGINT NOT NULL, rate TEXT,
    method TEXT NOT NULL, recognition TEXT NOT NULL, start TEXT NOT NULL, effective_rate TEXT NOT NULL,
    UNIQUE (number, edition));
-- As promised. `earns` is the profit that the month before it earns.
CREATE TABLE instalment (
    id $KEY, contract_id BIGINT NOT NULL REFERENCES contract (id), due TEXT NOT NULL, principal BIGINT NOT NULL,
    profit BIGINT NOT NULL, earns BIGINT NOT NULL);
CREATE INDEX instalment_by_contract ON instalment (contract_id);
CREATE TABLE contract_event (
    id $KEY, contract_id BIGINT NOT NULL REFERENCES contract (id), number INTEGER NOT NULL, kind TEXT NOT NULL,
    date TEXT NOT NULL, amount BIGINT NOT NULL, method TEXT, rebate BIGINT NOT NULL, months INTEGER NOT NULL,
    first_due TEXT, refers_to INTEGER NOT NULL, reason TEXT NOT NULL,
    intent_id BIGINT UNIQUE REFERENCES payment_intent (id), UNIQUE (contract_id, number));
-- These two follow from the events, but for earned_through.
CREATE TABLE contract_standing (
    contract_id $KEY REFERENCES contract (id), currency TEXT NOT NULL, status TEXT NOT NULL, price BIGINT NOT NULL,
    outstanding BIGINT NOT NULL, credit BIGINT NOT NULL, charity BIGINT NOT NULL, hardship INTEGER NOT NULL,
    oldest_due TEXT, sold TEXT, last_date TEXT NOT NULL, earned_through TEXT);
CREATE TABLE contract_due (
    contract_id BIGINT NOT NULL REFERENCES contract (id), due TEXT NOT NULL, currency TEXT NOT NULL,
    unpaid BIGINT NOT NULL, PRIMARY KEY (contract_id, due));
CREATE INDEX contract_due_by_day ON contract_due (due, currency, unpaid);
-- An empty card has been removed. intent_id is that of the last collection.
CREATE TABLE contract_card (
    contract_id $KEY REFERENCES contract (id), card TEXT NOT NULL, saves INTEGER NOT NULL, problem TEXT NOT NULL,
    intent_id BIGINT REFERENCES payment_intent (id));
CREATE TABLE contract_reminder (
    contract_id BIGINT NOT NULL REFERENCES contract (id), due TEXT NOT NULL, late INTEGER NOT NULL,
    PRIMARY KEY (contract_id, due, late));
CREATE TABLE charity_payment (
    id $KEY, payee_id BIGINT NOT NULL REFERENCES party (id), currency TEXT NOT NULL, amount BIGINT NOT NULL,
    date TEXT NOT NULL, method TEXT NOT NULL, reverses BIGINT UNIQUE REFERENCES charity_payment (id));

CREATE TABLE day_close (date TEXT PRIMARY KEY);
CREATE TABLE day_ageing (
    date TEXT NOT NULL, currency TEXT NOT NULL, band TEXT NOT NULL, contracts BIGINT NOT NULL,
    outstanding BIGINT NOT NULL, PRIMARY KEY (date, currency, band));
CREATE TABLE profit_earning (
    id $KEY, closed_day TEXT NOT NULL, date TEXT NOT NULL, currency TEXT NOT NULL, amount BIGINT NOT NULL,
    contracts BIGINT NOT NULL);
CREATE INDEX profit_earning_by_close ON profit_earning (closed_day);
CREATE TABLE profit_share (
    id $KEY, earning_id BIGINT NOT NULL REFERENCES profit_earning (id),
    contract_id BIGINT NOT NULL REFERENCES contract (id), amount BIGINT NOT NULL);
CREATE INDEX profit_share_by_earning ON profit_share (earning_id);
)sql";

} // namespace

const Schema& bookSchema()
{
    static const Schema schema{
        .applicationId = 0x4449574E, // "DIWN"
        .migrations = {{.sql = QString::fromUtf8(firstVersion),
                        .appendOnly = {"audit_entry"},
                        .sealed = {"book",
                                   "operator",
                                   "recovery_code",
                                   "approval",
                                   "approval_decision",
                                   "activation_limit",
                                   "fund",
                                   "journal_entry",
                                   "journal_line",
                                   "closed_period",
                                   "ledger_account",
                                   "manual_entry",
                                   "donation",
                                   "price",
                                   "account_balance",
                                   "zakat_result",
                                   "zakat_run_total",
                                   "contract",
                                   "instalment",
                                   "contract_event",
                                   "charity_payment",
                                   "profit_earning",
                                   "profit_share",
                                   "provider",
                                   "fund_movement",
                                   "refund",
                                   "receipt_print",
                                   "gift_batch",
                                   "batch_gift",
                                   "recurring_collection",
                                   "account_move",
                                   "account_exemption",
                                   "sighting",
                                   "zakat_policy",
                                   "zakat_policy_in_force",
                                   "zakat_run",
                                   "zakat_decision",
                                   "zakat_payment",
                                   "zakat_payout",
                                   "import_chunk",
                                   "import_undo",
                                   "bank_statement",
                                   "bank_account_alias",
                                   "bank_entry",
                                   "bank_match",
                                   "bank_match_item"}}},
        .onEveryCommit = "UPDATE book_revision SET revision = revision + 1",
    };
    return schema;
}

} // namespace diwan
