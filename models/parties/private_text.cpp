#include "models/parties/private_text.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"

#include <QRegularExpression>

namespace diwan {

QString withoutPrivateText(const QString& text)
{
    if (text.isEmpty())
        return {};
    // Anything around an @, or nine digits and more that are not a receipt, a date with its time, or an amount.
    static const QRegularExpression details(
        R"([^\s<>"]+@[^\s<>"]*\w)"
        R"(|(?<![\w+-])(?!\d{4}-\d{6}(?![\d-])|\d{4}-\d\d-\d\d(?![\d-]))\+?\(?\d(?:[ ()-]{0,2}\d){8,}+(?!\w|\.\d))");
    return printable(text.section(u'\n', 0, 0)).replace(details, Text::tr("[hidden]"));
}

} // namespace diwan
