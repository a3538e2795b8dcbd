#include "models/zakat/calculation.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/validation/rules.h"
#include "models/zakat/assessment.h"

namespace diwan {

namespace {

constexpr Decimal rateOnFinds(20);

QString gramsText(const Fraction& grams)
{
    return Text::tr("%1 g").arg(formatDecimal(grams.toDecimal(4)));
}

QString withName(const QString& title, const QString& name)
{
    return name.isEmpty() ? title : Text::tr("%1: %2").arg(title, name);
}

class Calculator {
public:
    Calculator(const Worksheet& sheet, const ZakatPolicy& policy)
        : m_sheet(sheet)
        , m_policy(policy)
        , m_pool(Money::zero(sheet.currency))
        , m_result{{}, m_pool, m_pool, m_pool}
    {
    }

    Calculation calculate() &&
    {
        using enum AssetKind;
        forEach({Cash, Stock, Income, Shares, Receivable}, &Calculator::addMoney);
        addMetal(Gold, Metal::Gold);
        addMetal(Silver, Metal::Silver);
        assessPool();
        forEach({Rikaz}, &Calculator::addFind);
        forEach({Crop}, &Calculator::addCrop);
        forEach({Livestock}, &Calculator::addHerd);
        forEach({Fitr}, &Calculator::addFitr);
        orderInKind();
        m_result.steps += WorkingStep{Text::tr("Zakat due"), {}, formatMoney(m_result.due), true};
        return std::move(m_result);
    }

private:
    void forEach(const QList<AssetKind>& kinds, void (Calculator::*take)(const Asset&))
    {
        for (const Asset& asset : m_sheet.assets) {
            if (kinds.contains(asset.kind))
                (this->*take)(asset);
        }
    }

    void add(const QString& title, const QString& detail, const QString& figure = {})
    {
        m_result.steps += WorkingStep{title, detail, figure};
    }

    void add(const Asset& asset, const QString& detail, const QString& figure = {})
    {
        add(withName(titleOf(asset.kind), asset.name), detail, figure);
    }

    void addInKind(const Asset& asset, const DueInKind& due) { m_inKind.emplace(&asset, due); }

    /// As the worksheet has them.
    void orderInKind()
    {
        for (const auto& [asset, due] : m_inKind)
            m_result.inKind += due;
    }

    [[nodiscard]] std::optional<MetalPrice> findPrice(Metal metal) const
    {
        const auto found = std::ranges::find(m_sheet.prices, metal, &MetalPrice::metal);
        return found == m_sheet.prices.end() ? std::nullopt : std::optional(*found);
    }

    [[noreturn]] void refuseWithoutPrice(Metal metal) const
    {
        const QString why =
            Text::tr("The worksheet needs a %1 price in %2.").arg(wordFor(metal), m_sheet.currency.code());
        throw Error::refused(noPriceCode, why, {{"prices." + codeOf(metal), {}, requiredMessage()}});
    }

    void addMoney(const Asset& asset)
    {
        if (asset.isDoubtful)
            return add(asset, Text::tr("%1 is doubtful, and is left out").arg(formatMoney(asset.amount)));
        const bool isHeld = asset.intent == ShareIntent::Hold;
        const Money counted =
            isHeld ? asset.amount.times(Fraction::percent(m_policy.heldSharesPercent), Rounding::HalfUp) : asset.amount;
        add(asset,
            isHeld ? Text::tr("%1 % of %2, as they are held and not traded")
                         .arg(formatDecimal(m_policy.heldSharesPercent), formatMoney(asset.amount))
                   : QString(),
            formatMoney(counted));
        m_pool += counted;
    }

    // All of a metal is valued at once, so that rounding cannot put 85 g in two pieces below the nisab.
    void addMetal(AssetKind kind, Metal metal)
    {
        const Fraction nothing(0);
        Fraction fine = nothing;
        Fraction wornGross = nothing;
        Fraction wornFine = nothing;
        for (const Asset& asset : m_sheet.assets) {
            if (asset.kind != kind)
                continue;
            const Fraction pure = asset.grams() * Fraction(asset.karat) / Fraction(24);
            const QString weighed =
                Text::tr("%1 at %2 karat").arg(gramsText(asset.grams()), formatDecimal(asset.karat));
            if (asset.isWorn && m_policy.wornJewellery == JewelleryRule::Exempt) {
                add(asset, Text::tr("%1 is worn, and is left out").arg(weighed));
                continue;
            }
            add(asset, Text::tr("%1 is %2 of fine metal").arg(weighed, gramsText(pure)));
            fine = fine + pure;
            wornGross = wornGross + (asset.isWorn ? asset.grams() : nothing);
            wornFine = wornFine + (asset.isWorn ? pure : nothing);
        }
        if (wornGross > nothing && m_policy.wornJewellery == JewelleryRule::AboveAllowance) {
            const Fraction allowed = std::min(wornGross, Fraction(m_policy.jewelleryAllowanceGrams));
            const Fraction allowedFine = wornFine * (allowed / wornGross);
            add(Text::tr("Allowance"), Text::tr("%1 of what is worn is left out, which is %2 of fine metal")
                                           .arg(gramsText(allowed), gramsText(allowedFine)));
            fine = fine - allowedFine;
        }
        if (fine > nothing)
            addFineMetal(metal, fine);
    }

    void addFineMetal(Metal metal, const Fraction& grams)
    {
        const std::optional<MetalPrice> price = findPrice(metal);
        if (!price)
            refuseWithoutPrice(metal);
        add(metal == Metal::Gold ? Text::tr("Fine gold") : Text::tr("Fine silver"),
            Text::tr("%1 at %2").arg(gramsText(grams), describePrice(*price)), formatMoney(price->valueOf(grams)));
        m_pool += price->valueOf(grams);
    }

    void deduct(const Debt& debt)
    {
        const bool isDeducted = m_policy.debts == DebtRule::All
                                || (m_policy.debts == DebtRule::NextYear && debt.due != DebtDue::Later)
                                || (m_policy.debts == DebtRule::DueNow && debt.due == DebtDue::Now);
        const std::array when{Text::tr("Due now"), Text::tr("Due within a year"), Text::tr("Due later")};
        const QString title = withName(Text::tr("Debt"), debt.name);
        if (!isDeducted) {
            return add(title,
                       Text::tr("%1, so %2 is not deducted").arg(when.at(size_t(debt.due)), formatMoney(debt.amount)));
        }
        add(title, when.at(size_t(debt.due)), formatMoney(-debt.amount));
        m_pool += -debt.amount;
    }

    [[nodiscard]] std::optional<Nisab> findNisab() const
    {
        if (m_policy.announcesNisabIn(m_sheet.currency))
            return Nisab{*m_policy.nisabAmount, {}};
        const std::optional<MetalPrice> price = findPrice(m_policy.nisabMetal);
        if (price && price->valueOf(m_policy.nisabGrams).isZero())
            throw Error::refused(noPriceCode,
                                 Text::tr("The %1 price makes the nisab zero.").arg(wordFor(price->metal)));
        return price ? std::optional(Nisab{price->valueOf(m_policy.nisabGrams), price}) : std::nullopt;
    }

    void assessPool()
    {
        const std::optional<Nisab> nisab = findNisab();
        m_result.nisab = nisab ? std::optional(nisab->amount) : std::nullopt;
        if (m_pool.isZero())
            return;
        if (!nisab)
            refuseWithoutPrice(m_policy.nisabMetal);
        for (const Debt& debt : m_sheet.debts)
            deduct(debt);
        m_result.base = std::max(m_pool, Money::zero(m_sheet.currency));
        m_result.steps += WorkingStep{
            Text::tr("Wealth"), m_pool.isNegative() ? Text::tr("The debts are larger than the assets") : QString(),
            formatMoney(m_result.base), true};
        m_result.steps += nisabStep(*nisab, m_policy);
        m_result.steps += verdictSteps(m_result.base, nisab->amount, m_policy);
        m_result.due += zakatOn(m_result.base, nisab->amount, m_policy);
    }

    void addFind(const Asset& asset)
    {
        add(asset, Text::tr("It has no nisab, and no debt comes off it"), formatMoney(asset.amount));
        m_result.steps += rateSteps(asset.amount, rateOnFinds, m_policy.rounding);
        m_result.due += asset.amount.times(Fraction::percent(rateOnFinds), m_policy.rounding);
    }

    Money addValueOf(Decimal kg, Decimal pricePerKg)
    {
        const Money value = Money::rounded(Fraction(kg) * Fraction(pricePerKg), m_sheet.currency, m_policy.rounding);
        add(Text::tr("Its value"),
            Text::tr("%1 kg at %2 %3 a kilogram")
                .arg(formatDecimal(kg), formatDecimal(pricePerKg, m_sheet.currency.decimals()),
                     m_sheet.currency.code()),
            formatMoney(value));
        m_result.due += value;
        return value;
    }

    void addCrop(const Asset& asset)
    {
        // Lines with one name are one crop, from fields that may be watered differently.
        Fraction harvest(0);
        for (const Asset& other : m_sheet.assets) {
            if (&other == &asset
                || (other.kind == asset.kind && !asset.name.isEmpty()
                    && other.name.compare(asset.name, Qt::CaseInsensitive) == 0))
                harvest = harvest + Fraction(other.weight);
        }
        if (harvest < Fraction(m_policy.cropNisabKg)) {
            return add(asset, Text::tr("%1 kg is below the nisab of %2 kg")
                                  .arg(formatDecimal(asset.weight), formatDecimal(m_policy.cropNisabKg)));
        }
        constexpr std::array rates{Decimal(10), Decimal(5), Decimal(75, 1)};
        const std::array ways{Text::tr("%1 % of %2 kg, watered by rain"), Text::tr("%1 % of %2 kg, irrigated"),
                              Text::tr("%1 % of %2 kg, watered both ways")};
        const Decimal rate = rates.at(size_t(asset.watering));
        const DueInKind due{asset.kind, asset.name,
                            (Fraction(asset.weight) * Fraction::percent(rate)).toDecimal(asset.weight.scale() + 3)};
        add(asset, ways.at(size_t(asset.watering)).arg(formatDecimal(rate), formatDecimal(asset.weight)),
            due.describe());
        addInKind(asset, due);
        if (asset.pricePerKg)
            addValueOf(due.kg, *asset.pricePerKg);
    }

    // Lines of one animal are one herd, which the first of them stands for.
    void addHerd(const Asset& asset)
    {
        qint64 count = 0;
        for (const Asset& other : m_sheet.assets) {
            if (other.kind != AssetKind::Livestock || other.animal != asset.animal)
                continue;
            if (&other < &asset)
                return;
            count += other.count;
        }
        const DueInKind due{asset.kind, {}, {}, asset.animal, livestockDue(asset.animal, count, m_policy.camels)};
        if (due.options.isEmpty())
            return add(titleOf(asset.animal), Text::tr("A herd of %1 is below the nisab").arg(formatCount(count)));
        add(titleOf(asset.animal), Text::tr("A herd of %1 gives %2").arg(formatCount(count), due.describe()));
        addInKind(asset, due);
    }

    void addFitr(const Asset& asset)
    {
        const DueInKind due{asset.kind, asset.name,
                            (Fraction(asset.weight) * Fraction(asset.count)).toDecimal(asset.weight.scale())};
        add(asset, Text::tr("%1 kg for each of %2").arg(formatDecimal(asset.weight), formatCount(asset.count)),
            due.describe());
        if (asset.pricePerKg)
            m_result.dueAsFitr += addValueOf(due.kg, *asset.pricePerKg);
        else if (asset.count > 0)
            addInKind(asset, due);
    }

    const Worksheet& m_sheet;
    const ZakatPolicy& m_policy;
    Money m_pool;
    Calculation m_result;
    std::map<const Asset*, DueInKind> m_inKind;
};

} // namespace

QString DueInKind::title() const
{
    return withName(kind == AssetKind::Livestock ? titleOf(animal) : titleOf(kind), name);
}

QString DueInKind::describe() const
{
    constexpr qsizetype mostShown = 3;
    if (kind != AssetKind::Livestock)
        return Text::tr("%1 kg").arg(formatDecimal(kg));
    QStringList ways;
    for (const QString& way : options.mid(0, mostShown)) {
        QStringList words = way.split(u' ');
        for (QString& word : words)
            word = word.front().isLetter() ? wordFor(word) : word;
        ways += words.join(u' ');
    }
    const QString shown = ways.join(Text::tr(", or "));
    return options.size() > mostShown ? Text::tr("%1 (of %Ln ways)", nullptr, forPlural(options.size())).arg(shown)
                                      : shown;
}

Calculation calculateZakat(const Worksheet& sheet, const ZakatPolicy& policy)
{
    return Calculator(sheet, policy).calculate();
}

QString titleOf(Animal animal)
{
    return std::array{Text::tr("Sheep and goats"), Text::tr("Cattle"), Text::tr("Camels")}.at(size_t(animal));
}

} // namespace diwan
