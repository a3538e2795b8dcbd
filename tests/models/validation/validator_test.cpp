#include "models/validation/validator.h"

#include "models/books/new_book.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "tests/support/refusals.h"

#include <QCoreApplication>
#include <QTranslator>

namespace diwan {
namespace {

struct SamplePledge {
    struct Valid {
        Person donor;
        Money amount;
        std::optional<int> months;
        QDate date;
    };

    Person donor{"Amina"};
    QString amount = "5";
    QString currency;
    QString months;
    QString date;

    Checked<Valid> check(Validator& validator) const
    {
        const auto person = validator.nested("donor", donor);
        const auto unit = checkCurrency(validator, currency);
        const auto sum =
            inCurrency(validator, validator.required("amount", amount, rule::number | rule::positive), unit);
        const auto count = validator.optional("months", months, rule::range(1, 12));
        return combineInto<Valid>(person, sum, count, checkBookingDate(validator, date));
    }
};

struct SampleCampaign {
    SamplePledge pledge;

    auto check(Validator& validator) const { return validator.nested("pledge", pledge); }
};

class ValidatorTest : public testing::Test {
protected:
    template <typename Request>
    QStringList faultsOf(const Request& request) const
    {
        const Error error = errorOf([&] { validated(request, context); });
        QStringList faults;
        for (const Violation& violation : error.violations())
            faults += violation.field + u'=' + violation.value;
        return faults;
    }

    const ValidationContext context{QDate(2026, 6, 15), Currency::parse("KWD")};
};

TEST_F(ValidatorTest, AValidRequestComesOutTypedWithItsDefaults)
{
    const SamplePledge::Valid pledge = validated(SamplePledge{.donor = {" Amina  Salih"}}, context);
    EXPECT_EQ(pledge.donor.name, "Amina Salih");
    EXPECT_EQ(pledge.amount.toStringWithCode(), "5.000 KWD");
    EXPECT_EQ(pledge.months, std::nullopt);
    EXPECT_EQ(pledge.date, context.today);
    EXPECT_EQ(validated(SamplePledge{.months = "3"}, context).months, 3);
}

TEST_F(ValidatorTest, EveryViolationComesBackWithItsPathAndValue)
{
    const SamplePledge pledge{{" ", "nobody", "12"}, "0", "USD", "13", "2026-06-16"};
    EXPECT_EQ(faultsOf(pledge), (QStringList{"donor.name= ", "donor.email=nobody", "donor.phone=12", "amount=0",
                                             "months=13", "date=2026-06-16"}));
    EXPECT_FALSE(ifValid(pledge, context));
    EXPECT_TRUE(ifValid(SamplePledge(), context));
}

TEST_F(ValidatorTest, PathsNestToAnyDepth)
{
    EXPECT_EQ(faultsOf(SampleCampaign{{.donor = {"A", "nobody"}, .amount = "x"}}),
              (QStringList{"pledge.donor.email=nobody", "pledge.amount=x"}));
}

TEST_F(ValidatorTest, AFieldGivesOnlyItsFirstViolation)
{
    const Error error = errorOf([&] { validated(SamplePledge{.amount = "-0.0001"}, context); });
    ASSERT_EQ(error.violations().size(), 1);
    EXPECT_EQ(error.violations().first().message, "This must be more than zero.");
}

TEST_F(ValidatorTest, ARuleAcrossFieldsIsSkippedWhileOneOfThemIsBad)
{
    EXPECT_EQ(faultsOf(SamplePledge{.amount = "1.0001", .currency = "USD"}), QStringList{"amount=1.0001"});
    EXPECT_EQ(faultsOf(SamplePledge{.amount = "1.0001", .currency = "???"}), QStringList{"currency=???"});
}

TEST_F(ValidatorTest, SpacesAreNotTakenForTheDefault)
{
    EXPECT_EQ(faultsOf(SamplePledge{.currency = " "}), QStringList{"currency= "});
}

TEST_F(ValidatorTest, ABlankRequestShowsWhichFieldsAreRequired)
{
    Validator withNoBook;
    SamplePledge{.donor = {}, .amount = {}}.check(withNoBook);
    EXPECT_EQ(withNoBook.missing(), (QStringList{"donor.name", "currency", "amount"}));
}

TEST_F(ValidatorTest, ASecretIsNotInItsViolation)
{
    Validator validator;
    EXPECT_FALSE(validator.secret("card", "4242424242424242", rule::length(8)).value);
    EXPECT_EQ(validator.violations().list().first().describe(), "card: This can be at most 8 characters long.");
}

TEST_F(ValidatorTest, ANewBookNeedsANameAndACurrency)
{
    EXPECT_EQ(faultsOf(NewBook()), (QStringList{"name=", "currency="}));
    EXPECT_EQ(validated(NewBook{"Olive Trust", "usd"}, {}).operatorName, "admin");
}

TEST_F(ValidatorTest, MessagesAreInTheLanguageOfTheMoment)
{
    struct Malay final : QTranslator {
        [[nodiscard]] bool isEmpty() const override { return false; }
        QString translate(const char*, const char* source, const char*, int) const override
        {
            return QLatin1String(source) == u"This is required." ? "Ini wajib diisi." : QString();
        }
    };
    const auto refusal = [this] { return refusalOf([this] { validated(SamplePledge{.amount = {}}, context); }); };
    EXPECT_THAT(refusal(), mentions("amount: This is required."));
    Malay malay;
    ASSERT_TRUE(QCoreApplication::installTranslator(&malay));
    EXPECT_THAT(refusal(), mentions("amount: Ini wajib diisi."));
}

} // namespace
} // namespace diwan
