#include "services/imports/row_rulings.h"

#include "models/errors/text.h"
#include "models/money/amounts.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/jobs/job_plan.h"
#include "services/storage/book_files.h"

namespace diwan {

RowRulings readImportRequest(const ImportRequest& request, const QString& bookPath)
{
    Violations violations;
    if (isSameFile(request.rejectsPath, request.path) || isFileOfAnyBook(request.rejectsPath, bookPath))
        violations.add("rejects", request.rejectsPath, Text::tr("This would overwrite the imported file or the book."));
    // Even to open and close one of these would drop the locks that SQLite holds on it.
    if (isFileOfBook(request.path, bookPath))
        violations.add("file", request.path, Text::tr("This is the book itself, not a file to import."));
    if (request.path.isEmpty())
        violations.add("file", {}, Text::tr("Choose a file."));

    Validator ofName;
    ofName.optional("save-mapping", request.saveMappingAs, rule::label);
    violations.add(ofName.violations());

    RowRulings rulings{.skipLimit = request.skipsBadRows ? JobPlan::noSkipLimit : 0};
    if (!request.matches.isEmpty())
        rulings.matches = violations.read("matches", request.matches, parseCode<Matches>);
    if (!request.skipLimit.isEmpty()) {
        const auto parse = [](const QString& text) { return parseWholeNumber(text, 0, 10'000'000); };
        rulings.skipLimit = violations.read("skip-limit", request.skipLimit, parse).value_or(0);
    }
    violations.throwIfAny();
    return rulings;
}

} // namespace diwan
