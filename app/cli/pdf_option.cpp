#include "app/cli/pdf_option.h"

#include "models/errors/text.h"
#include "services/documents/printer.h"
#include "services/documents/rendering.h"
#include "services/storage/book_files.h"

namespace diwan {

Parameter pdfOption()
{
    return {"--pdf", "FILE", Text::tr("Also save it as a PDF, to print")};
}

void saveIfAsked(Invocation& call, const std::function<Document()>& document)
{
    if (!call.has("--pdf"))
        return;
    if (call.hasBook())
        call.await(call.services().printer.save(document(), call["--pdf"]));
    else
        saveFile(call["--pdf"], pdfOf(document()), {});
}

} // namespace diwan
