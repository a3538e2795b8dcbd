// Prints, previews and re-sends receipts, and keeps their wording. Of each receipt, only the first to leave, as a file
// or by e-mail, is the original. Thread-safe.
#pragma once

#include "models/validation/seen.h"
#include "services/donations/donor_papers.h"
#include "services/operations/operation_chain.h"

namespace diwan {

struct SavedReceipt {
    QString number;
    ReceiptCopy copy = ReceiptCopy::Original;
};

struct ReceiptDesign {
    Language language = Language::English; ///< Of the wording.
    Language usualLanguage = Language::English; ///< For those who have none of their own.
    Wording wording;
    bool hasLogo = false;
};

struct DesignRequest {
    Wording wording; ///< The parts to change.
    QString logoFile;
    bool removesLogo = false;
    Seen seen; ///< The texts of the parts.
    std::optional<Language> language; ///< Of the wording; the book's usual one by default.
    std::optional<Language> usualLanguage; ///< None leaves it as it is.
};

class ReceiptService {
public:
    ReceiptService(Runtime& runtime, OperationChain& chain, Book& book, Notices& notices);
    Q_DISABLE_COPY_MOVE(ReceiptService)

    Task<SavedReceipt> print(QString donation, QString path);
    Task<SavedReceipt> email(QString donation);

    /// These change nothing. With no donation they show a made-up gift.
    Task<QByteArray> previewAsPng(QString donation, DesignRequest tried = {});
    Task<> savePreview(QString donation, QString path);

    Task<ReceiptDesign> design(std::optional<Language> language = {});
    Task<> changeDesign(DesignRequest request);

private:
    Task<SavedReceipt> printNow(QString donation, QString path);
    Task<QByteArray> drawPreview(QString donation, DesignRequest tried, QByteArray (*draw)(const Document&));
    Task<> savePreviewNow(QString donation, QString path);
    Task<> storeDesign(DesignRequest request);
    Task<Attachment> attachment(QString receipt, NoticeId notice);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    Notices& m_notices;
};

} // namespace diwan
