// diwan-cli receipts
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/donations/receipt_service.h"

namespace diwan {
namespace {

Report receiptReport(const SavedReceipt& receipt)
{
    return Report()
        .add("receipt", Text::tr("Receipt"), receipt.number)
        .add("duplicate", Text::tr("Duplicate"), receipt.copy == ReceiptCopy::Duplicate);
}

Report printToFile(Invocation& call)
{
    return receiptReport(call.await(call.services().receipts.print(call["RECEIPT"], call["FILE"])))
        .add("file", Text::tr("File"), call["FILE"]);
}

Report previewToFile(Invocation& call)
{
    call.await(call.services().receipts.savePreview(call["--donation"], call["FILE"]));
    return Report().add("file", Text::tr("File"), call["FILE"]);
}

Report sendByEmail(Invocation& call)
{
    return receiptReport(call.await(call.services().receipts.email(call["RECEIPT"])));
}

Report showOrChangeWording(Invocation& call)
{
    DesignRequest request{.logoFile = call["--logo"],
                          .language = call.parsed("--in", parseCode<Language>),
                          .usualLanguage = call.parsed("--usual", parseCode<Language>)};
    for (const QString& part : call.arguments().given.value("--reset")) {
        if (part == "logo")
            request.removesLogo = true;
        else
            request.wording.texts.insert(part, {});
    }
    for (const WordingPart& part : wordingParts()) {
        if (call.has("--" + part.name))
            request.wording.texts.insert(part.name, call["--" + part.name]);
    }
    if (request.removesLogo || call.has("--logo") || request.usualLanguage || !request.wording.texts.isEmpty())
        call.await(call.services().receipts.changeDesign(request));
    const ReceiptDesign design = call.await(call.services().receipts.design(request.language));
    Report report;
    report.add("usual", Text::tr("Usual language"), codeOf(design.usualLanguage))
        .add("in", Text::tr("Words in"), codeOf(design.language));
    for (const WordingPart& part : wordingParts())
        report.add(part.name, part.title, design.wording.texts.value(part.name));
    return report.add("logo", Text::tr("Logo"), design.hasLogo);
}

} // namespace

QList<Command> receiptCommands()
{
    const Parameter receipt{"RECEIPT", {}, Text::tr("A receipt number, or a donation's key"), required};
    const Parameter file{"FILE", {}, Text::tr("The PDF to write"), required};
    QList<Parameter> parts{
        choiceOf<Language>({"--usual", "LANGUAGE", Text::tr("For those who have no language of their own")}),
        choiceOf<Language>({"--in", "LANGUAGE", Text::tr("The language of these words; the usual one by default")}),
        {"--logo", "FILE", Text::tr("A PNG or a JPEG")},
        {"--reset", "PART", Text::tr("Go back to the usual words for a part, or to no logo"),
         Parameter::Kind::Repeated}};
    for (const WordingPart& part : wordingParts()) {
        parts += Parameter{"--" + part.name, "TEXT",
                           part.placeholders.isEmpty()
                               ? part.title
                               : Text::tr("%1, which may hold %2").arg(part.title, part.placeholdersInBraces())};
    }
    return {{{{"receipts"}, Text::tr("Print and send receipts, and change their wording")}},
            {{{"receipts", "print"},
              Text::tr("Save a receipt; any after the first is marked as a duplicate"),
              {receipt, file}},
             printToFile},
            {{{"receipts", "email"}, Text::tr("E-mail a receipt to its donor"), {receipt}}, sendByEmail},
            {{{"receipts", "preview"},
              Text::tr("Save a preview, which uses nothing up"),
              {file, {"--donation", "RECEIPT|KEY", Text::tr("Of this gift, in place of a made-up one")}}},
             previewToFile},
            {{{"receipts", "wording"}, Text::tr("Show or change the letterhead and the words"), parts},
             showOrChangeWording}};
}

} // namespace diwan
