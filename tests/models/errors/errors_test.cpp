#include "models/errors/violations.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

TEST(ErrorTest, ItsMessageHasALineForEachViolation)
{
    const Error error =
        Error::refused("invalid", "No.", {{"amount", "%2", "Not a number.", 3}, {"date", "", "Needed."}});
    EXPECT_STREQ(error.what(), "No.\n  Row 3, amount \"%2\": Not a number.\n  date: Needed.");
}

TEST(ErrorTest, AViolationOfNoFieldIsOnlyItsMessage)
{
    EXPECT_EQ(Violation{.message = "There is no price."}.describe(), "There is no price.");
}

TEST(ErrorTest, AQuotedValueCannotFloodOrSteerATerminal)
{
    EXPECT_EQ((Violation{"name", "a\x1B[2J\nb", "Bad."}.describe()), "name \"a [2J b\": Bad.");
    EXPECT_LT((Violation{"name", QString(10'000, u'x'), "Bad."}.describe().size()), 100);
}

TEST(ErrorTest, AnyOtherExceptionBecomesAFailure)
{
    EXPECT_EQ(Error::from(std::make_exception_ptr(Error::denied("No."))).kind(), Error::Kind::Denied);
    const Error other = Error::from(std::make_exception_ptr(std::runtime_error("Broke")));
    EXPECT_EQ(other.kind(), Error::Kind::Failed);
    EXPECT_EQ(other.summary(), "Broke");
    EXPECT_EQ(Error::from(std::make_exception_ptr(7)).kind(), Error::Kind::Failed);
}

TEST(ViolationsTest, EveryBadValueIsReportedAtOnce)
{
    const auto length = [](const QString& text) {
        if (text.size() > 3)
            refuseValue("Too long.");
        return text.size();
    };
    Violations violations;
    EXPECT_EQ(violations.read("good", "abc", length), 3);
    EXPECT_NO_THROW(violations.throwIfAny());

    EXPECT_FALSE(violations.read("first", "abcd", length));
    violations.add("second", "", "Needed.");
    EXPECT_THAT(refusalOf([&] { violations.throwIfAny(); }), mentions("first \"abcd\": Too long.\n  second: Needed."));
}

TEST(ViolationsTest, AFailureIsNotTakenForABadValue)
{
    Violations violations;
    EXPECT_THROW(violations.read("field", "", [](const QString&) -> int { throw Error::failed("disk", "Full"); }),
                 Error);
    EXPECT_TRUE(violations.isEmpty());
}

} // namespace
} // namespace diwan
