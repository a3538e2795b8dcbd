#include "services/files/row_labels.h"

#include "services/files/cell_text.h"
#include "services/files/currency_marks.h"
#include "services/files/date_words.h"

namespace diwan {

namespace {

constexpr qsizetype longestLabel = 80;

bool isTotalWord(const QString& word)
{
    static const QStringList words = foldedWords(
        u"total totals subtotal subtotals sum count average jumlah totaal totale totaux summe gesamt gesamtsumme "
        u"toplam مجموع المجموع إجمالي الإجمالي");
    return words.contains(word);
}

bool goesWithTotal(const QString& word)
{
    static const QStringList words = foldedWords(
        u"grand sub net gross overall running page report of for all the in to amount amounts donation donations gift "
        u"gifts balance balances received raised row rows record records transactions month year general besar kecil "
        u"keseluruhan semua akhir donasi sumbangan derma zakat bulan الكلي العام الفرعي المبلغ المبالغ التبرعات");
    return isTotalWord(word) || words.contains(word) || word.front().isDigit() || monthNamed(word)
           || CurrencyMark::find(word) != nullptr;
}

// Folding every name in a large file would be slow.
bool mayHoldTotalWord(QStringView text)
{
    static const QStringList stems = QString("tota sum count average jumlah gesamt toplam جم").split(u' ');
    return std::ranges::any_of(stems, [text](const QString& stem) { return text.contains(stem, Qt::CaseInsensitive); });
}

} // namespace

TotalLabel totalLabelOf(QStringView text)
{
    if (text.size() > longestLabel || !mayHoldTotalWord(text))
        return TotalLabel::None;
    const QStringList words = foldedWords(text);
    if (std::ranges::none_of(words, isTotalWord))
        return TotalLabel::None;
    // "Sum Mei" is a person more often than it is the sum for May.
    const bool mayBeName = words.contains(u"sum") && std::ranges::any_of(words, [](const QString& word) {
                               return monthNamed(word).has_value();
                           });
    if (!mayBeName && std::ranges::all_of(words, goesWithTotal))
        return TotalLabel::Certain;
    return isTotalWord(words.first()) || isTotalWord(words.last()) ? TotalLabel::Possible : TotalLabel::None;
}

BalanceLabel balanceLabelOf(QStringView text)
{
    static const QStringList stems = u"bal saldo solde baki stand ward b/f c/f b/d c/d رصيد"_qs.split(u' ');
    static const QStringList opening =
        foldedWords(u"opening beginning start starting initial previous brought b awal sebelumnya permulaan inicial "
                    u"anterior ancien alter anfangssaldo beginsaldo الافتتاحي افتتاحي السابق سابق أول مدور المدور مرحل "
                    u"المرحل منقول قبله");
    static const QStringList closing =
        foldedWords(u"closing ending end final new carried c akhir penutup nouveau neuer endsaldo eindsaldo "
                    u"الختامي ختامي النهائي آخر");
    static const QStringList balance =
        foldedWords(u"balance bal saldo solde baki kontostand forward f d anfangssaldo beginsaldo endsaldo eindsaldo "
                    u"رصيد الرصيد");
    static const QStringList filler = foldedWords(u"at as of on the period day month statement account available "
                                                  u"ledger current booked down per au am ما المدة الفترة");
    const auto isInText = [text](const QString& stem) { return text.contains(stem, Qt::CaseInsensitive); };
    if (text.size() > longestLabel || std::ranges::none_of(stems, isInText))
        return BalanceLabel::None;
    const QStringList words = foldedWords(text);
    const auto has = [&words](const QStringList& list) {
        return std::ranges::any_of(words, [&list](const QString& word) { return list.contains(word); });
    };
    const auto belongs = [](const QString& word) {
        return opening.contains(word) || closing.contains(word) || balance.contains(word) || filler.contains(word)
               || word.front().isDigit() || monthNamed(word) || Currency::find(word);
    };
    if (!has(balance) || !std::ranges::all_of(words, belongs))
        return BalanceLabel::None;
    if (has(opening) == has(closing))
        return BalanceLabel::Other;
    return has(opening) ? BalanceLabel::Opening : BalanceLabel::Closing;
}

bool beginsLikeFootnote(QStringView text)
{
    static const QStringList openings =
        foldedWords(u"generated exported printed downloaded created prepared report page end source note notes "
                    u"dicetak mutasi dibuat dijana halaman catatan sumber ملاحظة المصدر صفحة نهاية");
    const QStringList words = foldedWords(text.left(longestLabel));
    const bool countsRows = words.size() > 1 && words[0].front().isDigit()
                            && (words[1].startsWith(u"row") || words[1].startsWith(u"record"));
    return text.startsWith(u'#') || text.startsWith(u'*') || countsRows || openings.contains(words.value(0));
}

} // namespace diwan
