#include "services/donations/receipt_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/documents/rendering.h"
#include "services/documents/stationery.h"
#include "services/donations/donation_records.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/runtime/runtime.h"
#include "services/storage/book_files.h"

namespace diwan {
namespace {

constexpr Operation printReceipt = declared("receipts.print");
constexpr Operation emailReceipt = declared("receipts.email");
constexpr Operation previewReceipt = declared("receipts.preview");
constexpr Operation changeWording = declared("receipts.wording");

/// Which copy would leave now, by `notice` or else as a file. Of two e-mails on their way, the earlier is the original.
ReceiptCopy nextCopy(const Reader& reader, DonationId id, NoticeId notice = {})
{
    const qint64 printed = reader.integer(
        "SELECT COUNT(*) FROM receipt_print WHERE donation_id = ? AND (duplicate = 0 OR ? = 0)", {id, notice.value});
    const qint64 mailed =
        reader.integer("SELECT COUNT(*) FROM notice WHERE topic = ? AND channel = 'email' AND id <> ? AND "
                       "(status IN ('sent', 'unknown') OR (status IN ('queued', 'sending') AND id < ?))",
                       {receiptTopic(id), notice.value, notice ? notice.value : std::numeric_limits<qint64>::max()});
    return printed + mailed > 0 ? ReceiptCopy::Duplicate : ReceiptCopy::Original;
}

void requireQueued(const QMap<Channel, NoticeStatus>& statuses)
{
    if (statuses.isEmpty())
        throw Error::refused("no-address", Text::tr("The donor has no e-mail address."));
    if (statuses.first() == NoticeStatus::Withheld)
        throw Error::refused("withheld", Text::tr("The donor does not accept e-mail."));
    if (statuses.first() == NoticeStatus::Skipped)
        throw Error::refused("not-set-up", Text::tr("This book has no mail server set up."));
}

struct ValidDesign {
    Wording wording;
    std::optional<QByteArray> logo; ///< None leaves it as it is.
};

ValidDesign checkDesign(const DesignRequest& request)
{
    Validator validator;
    const auto wording = request.wording.check(validator);
    auto logo = validator.optional("logo", request.logoFile, Constraint(logoFromFile));
    if (request.removesLogo && request.logoFile.isEmpty())
        logo.value = std::optional(QByteArray());
    return validator.accept(combineInto<ValidDesign>(wording, logo));
}

} // namespace

ReceiptService::ReceiptService(Runtime& runtime, OperationChain& chain, Book& book, Notices& notices)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_notices(notices)
{
    notices.registerAttachment(receiptAttachment, std::bind_front(&ReceiptService::attachment, this));
}

Task<Attachment> ReceiptService::attachment(QString receipt, NoticeId notice)
{
    const Document document = co_await m_book.read("receipts.read", [&](const Reader& reader) {
        const StoredGift gift = findGift(reader, receipt);
        return DonorPapers(reader, m_book.identity()).receipt(gift, nextCopy(reader, gift.id, notice));
    });
    co_return Attachment{"receipt-" + receipt + ".pdf",
                         co_await m_runtime.cpu.run("receipts.draw", taskOf([&] { return pdfOf(document); }))};
}

Task<SavedReceipt> ReceiptService::print(QString donation, QString path)
{
    return m_chain.run(printReceipt, {}, printNow(std::move(donation), std::move(path)));
}

Task<SavedReceipt> ReceiptService::printNow(QString donation, QString path)
{
    // Opened first, so that a bad path does not use up the original.
    SavedFile file(path, m_book.path());
    SavedReceipt saved;
    const Document document = co_await m_book.write([&](Transaction& tx) {
        const StoredGift gift = findGift(tx, donation);
        saved = {gift.receipt, nextCopy(tx, gift.id)};
        const bool isDuplicate = saved.copy == ReceiptCopy::Duplicate;
        tx.insert({"receipt_print", {"donation_id", "duplicate"}}, {gift.id, isDuplicate});
        auditSuccess(tx, printReceipt.name, {{"receipt", gift.receipt}, {"duplicate", isDuplicate}});
        return DonorPapers(tx, m_book.identity()).receipt(gift, saved.copy);
    });
    file.commit(pdfOf(document));
    co_return saved;
}

Task<SavedReceipt> ReceiptService::email(QString donation)
{
    return m_chain.write(
        emailReceipt, {}, [this, donation = std::move(donation)](Transaction& tx, const ValidationContext&) {
            const StoredGift gift = findGift(tx, donation);
            const NoticeStatus last = deliveriesOf(tx, {receiptTopic(gift.id)})
                                          .value(receiptTopic(gift.id))
                                          .value(Channel::Email, NoticeStatus::Skipped);
            if (last == NoticeStatus::Queued || last == NoticeStatus::Sending)
                throw Error::refused("on-its-way", Text::tr("This receipt is already on its way."));
            const SavedReceipt sent{gift.receipt, nextCopy(tx, gift.id)};
            Notice notice = DonorPapers(tx, m_book.identity()).receiptNotice(gift.id, gift.receipt, gift.donation);
            notice.channels = {Channel::Email};
            if (sent.copy == ReceiptCopy::Duplicate) {
                const WrittenIn theirs(letterLanguage(tx, gift.donation.donor));
                notice.title = Text::tr("%1 (duplicate)").arg(notice.title);
            }
            // This one takes the place of any that would have been tried again.
            tx.execute("UPDATE notice SET status = 'replaced', retry_at = NULL WHERE topic = ? AND channel = 'email' "
                       "AND status = 'failed'",
                       {notice.topic});
            requireQueued(m_notices.queue(tx, notice));
            auditSuccess(tx, emailReceipt.name, {{"receipt", gift.receipt}});
            return sent;
        });
}

Task<QByteArray> ReceiptService::previewAsPng(QString donation, DesignRequest tried)
{
    const QJsonObject arguments{{"receipt", donation}};
    return m_chain.view(previewReceipt, arguments, drawPreview(std::move(donation), std::move(tried), firstPageAsPng));
}

Task<> ReceiptService::savePreview(QString donation, QString path)
{
    const QJsonObject arguments{{"receipt", donation}, {"saved", true}};
    return m_chain.view(previewReceipt, arguments, savePreviewNow(std::move(donation), std::move(path)));
}

Task<> ReceiptService::savePreviewNow(QString donation, QString path)
{
    saveFile(path, co_await drawPreview(donation, {}, pdfOf), m_book.path());
}

Task<QByteArray> ReceiptService::drawPreview(QString donation, DesignRequest tried, QByteArray (*draw)(const Document&))
{
    const ValidDesign design = checkDesign(tried);
    Document document = co_await m_book.read("receipts.read", [&](const Reader& reader) {
        DonorPapers papers(reader, m_book.identity());
        const Language language = tried.language.value_or(letterLanguage(reader));
        papers.tryWording(design.wording, language);
        return donation.isEmpty() ? papers.sampleReceipt(m_runtime.clock.today(), language)
                                  : papers.receipt(findGift(reader, donation), ReceiptCopy::Preview);
    });
    document.letterhead.logo = design.logo.value_or(document.letterhead.logo);
    co_return co_await m_runtime.cpu.run("receipts.draw", taskOf([&] { return draw(document); }));
}

Task<ReceiptDesign> ReceiptService::design(std::optional<Language> language)
{
    return m_chain.read(declared("receipts.design"), [language](const Reader& reader) {
        const Language usual = letterLanguage(reader);
        const Language shown = language.value_or(usual);
        return ReceiptDesign{shown, usual, wordingOf(reader, shown), !storedLogo(reader).isEmpty()};
    });
}

Task<> ReceiptService::changeDesign(DesignRequest request)
{
    return m_chain.run(changeWording, {}, storeDesign(std::move(request)));
}

Task<> ReceiptService::storeDesign(DesignRequest request)
{
    const ValidDesign design = checkDesign(request);
    co_await m_book.write([&](Transaction& tx) {
        const Language language = request.language.value_or(request.usualLanguage.value_or(letterLanguage(tx)));
        const Wording before = wordingOf(tx, language);
        requireUnchanged(request.seen, before.texts);
        storeWording(tx, design.wording, language);
        QJsonObject changes;
        for (const auto& [part, text] : wordingOf(tx, language).texts.toStdMap()) {
            if (text != before.texts.value(part))
                changes.insert(part, text);
        }
        if (!changes.isEmpty())
            changes.insert("language", codeOf(language));
        if (request.usualLanguage && *request.usualLanguage != letterLanguage(tx)) {
            storeUsualLetterLanguage(tx, *request.usualLanguage);
            changes.insert("usual_language", codeOf(*request.usualLanguage));
        }
        if (design.logo) {
            storeLogo(tx, *design.logo);
            changes.insert("logo", !design.logo->isEmpty());
        }
        auditSuccess(tx, changeWording.name, changes);
    });
}

} // namespace diwan
