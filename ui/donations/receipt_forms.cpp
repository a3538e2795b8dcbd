#include "ui/donations/receipt_forms.h"

#include "ui/desk/desk_words.h"
#include "ui/desk/pdf_saving.h"
#include "ui/donations/page_picture.h"

namespace diwan {

namespace {
constexpr QSize wholePage(350, 495);
constexpr QSize topOfPage(496, 350);
} // namespace

ReceiptForm::ReceiptForm(DeskPage& page, const QString& receipt)
    : FormDialog("receiptForm", tr("Receipt %1").arg(receipt), tr("Save"), &page)
{
    setIntroduction(tr("Only the first copy to leave is the original. Each later one keeps the number, and is marked "
                       "as a duplicate."));
    addChoice("way", tr("Issue it"), {{"file", tr("As a PDF, to print")}, {"email", tr("By e-mail to the donor")}});
    PdfSaving::addFileField(*this, "receipt-" + receipt + ".pdf");
    auto* picture = new PagePicture(topOfPage);
    addWidget(picture);
    picture->draw(page.desk().caller, page.services().receipts.previewAsPng(receipt),
                  [this](const Error& error) { banner().showError(error); });
    onChanged([this] {
        const bool isFile = value("way") == "file";
        setFieldVisible("file", isFile);
        setSubmitText(isFile ? tr("Save") : tr("Send"));
    });
    onSubmit([this, &page, receipt] { issue(page, receipt); });
}

void ReceiptForm::issue(DeskPage& page, const QString& receipt)
{
    ReceiptService& receipts = page.services().receipts;
    const auto nameOf = [](const SavedReceipt& saved) {
        return (saved.copy == ReceiptCopy::Duplicate ? tr("A duplicate of receipt %1") : tr("Receipt %1"))
            .arg(saved.number);
    };
    if (value("way") == "email") {
        send(page.desk().caller, receipts.email(receipt),
             [&page, nameOf](const SavedReceipt& saved) { page.announce(tr("%1 is on its way.").arg(nameOf(saved))); });
        return;
    }
    const QString file = value("file");
    send(page.desk().caller, receipts.print(receipt, file), [&page, nameOf, file](const SavedReceipt& saved) {
        page.announce(tr("%1 was saved as %2.").arg(nameOf(saved), file), Tone::Success, PdfSaving::openAction(file));
    });
}

void WordingForm::openOn(DeskPage& page)
{
    page.readThenOpen(page.services().receipts.design(),
                      [&page](const ReceiptDesign& design) { (new WordingForm(page, design))->open(); });
}

WordingForm::WordingForm(DeskPage& page, const ReceiptDesign& design)
    : FormDialog("wordingForm", tr("Wording of receipts"), tr("Save"), &page)
    , m_picture(new PagePicture(wholePage))
{
    const QList<WordingPart> parts = wordingParts();
    setIntroduction(tr("A part that is left empty goes back to the usual words. These are filled in: %1.")
                        .arg(std::ranges::max(parts, {}, [](const WordingPart& part) {
                                 return part.placeholders.size();
                             }).placeholdersInBraces()));
    addChoice("usual", tr("Usual language"), DeskWords::choicesOf<Language>());
    setValue("usual", codeOf(design.usualLanguage));
    setHint("usual", tr("For those who have no language of their own"));
    addChoice("in", tr("Words in"), DeskWords::choicesOf<Language>());
    setValue("in", codeOf(design.language));
    addFile("logo", tr("Logo"), tr("Pictures (*.png *.jpg *.jpeg)"))
        ->setPlaceholderText(design.hasLogo ? tr("As it is") : tr("A PNG or a JPEG"));
    addCheck("no-logo", tr("Remove the logo"));
    setFieldVisible("no-logo", design.hasLogo);
    for (const WordingPart& part : parts) {
        if (part.isOneLine)
            addText(part.name, part.title);
        else
            addParagraph(part.name, part.title);
    }
    showWording(design);
    setAside(m_picture);
    checkAs([this] { return request().wording; });

    m_pause.setSingleShot(true);
    // What is wrong is said beside its field, and the last good picture stays.
    connect(&m_pause, &QTimer::timeout, this, [this, &page] {
        m_picture->draw(page.desk().caller, page.services().receipts.previewAsPng({}, request()), [](const Error&) {});
    });
    onChanged([this, &page] {
        followLanguage(page);
        m_pause.start(std::chrono::milliseconds(isVisible() ? 300 : 0));
    });
    onSubmit([this, &page] {
        send(page.desk().caller, page.services().receipts.changeDesign(request()),
             [&page] { page.announce(tr("The new wording is in use.")); });
    });
}

void WordingForm::showWording(const ReceiptDesign& design)
{
    m_language = design.language;
    for (const WordingPart& part : wordingParts())
        setValue(part.name, design.wording.texts.value(part.name));
    for (QLineEdit* line : findChildren<QLineEdit*>())
        line->home(false);
    setSeen(design.wording.texts);
}

// What was typed in one language is saved, or put back, before another is shown.
void WordingForm::followLanguage(DeskPage& page)
{
    const Language chosen = parseCode<Language>(value("in"));
    if (chosen == m_language || m_reading.isPending())
        return;
    if (request().wording.texts != seen()) {
        setValue("in", codeOf(m_language));
        return banner().showMessage(Tone::Warning, tr("Save these words before turning to another language."));
    }
    page.desk().caller.latest(
        m_reading, this, page.services().receipts.design(chosen),
        [this](const ReceiptDesign& design) {
            const QSignalBlocker quiet(findChild<QComboBox*>("in"));
            setValue("in", codeOf(design.language));
            showWording(design);
        },
        [this](const Error& error) { banner().showError(error); });
}

DesignRequest WordingForm::request() const
{
    DesignRequest design{.logoFile = value("logo"),
                         .removesLogo = isChecked("no-logo"),
                         .seen = seen(),
                         .language = m_language,
                         .usualLanguage = parseCode<Language>(value("usual"))};
    for (const WordingPart& part : wordingParts())
        design.wording.texts.insert(part.name, value(part.name));
    return design;
}

} // namespace diwan
