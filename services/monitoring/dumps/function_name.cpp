#include "services/monitoring/dumps/function_name.h"

#include <QStringList>

namespace diwan {

namespace {

/// The length of the symbol that follows the word "operator", whose brackets are no part of any pair.
qsizetype operatorLength(QStringView rest)
{
    for (const QStringView symbol :
         {QStringView(u"()"), {u"[]"}, {u"<=>"}, {u"<<"}, {u">>"}, {u"->"}, {u"<"}, {u">"}}) {
        if (rest.startsWith(symbol))
            return symbol.size();
    }
    return 0;
}

} // namespace

QString shortFunctionName(QString signature)
{
    signature.remove("(anonymous namespace)::");
    signature.replace("(anonymous class)", "{lambda}");
    QString name;
    int depth = 0;
    for (qsizetype at = 0; at < signature.size(); ++at) {
        const QStringView text(signature);
        const qsizetype symbol = text.left(at).endsWith(u"operator") ? operatorLength(text.mid(at)) : 0;
        const QChar character = text.at(at);
        if (symbol > 0) {
            name += depth == 0 ? text.mid(at, symbol) : QStringView();
            at += symbol - 1;
        } else if (QStringView(u"<([").contains(character)) {
            ++depth;
        } else if (QStringView(u">)]").contains(character)) {
            depth = std::max(0, depth - 1);
        } else if (depth == 0) {
            name += character;
        }
    }
    name.replace(" const::", "::");
    QStringList words = name.split(u' ', Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return word == u"const" || word == u"&" || word == u"&&"; });
    const bool isNamedOperator = words.size() > 1 && words.at(words.size() - 2).endsWith(u"operator");
    return words.mid(std::max<qsizetype>(0, words.size() - (isNamedOperator ? 2 : 1))).join(u' ');
}

} // namespace diwan
