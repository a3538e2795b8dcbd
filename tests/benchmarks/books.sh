# shellcheck shell=bash disable=SC2154
# Makes the benchmarks' books at $DIWAN_BOOK, from made-up rows. It is a part of `bench`, whose variables it uses.

# For awk: a name for each number.
names='
    function name(number) {
        if (!(1 in given)) {
            split("Amina Yusuf Fatima Omar Khadija Bilal Maryam Idris Zainab Hamza Aisha Tariq Safiya Nuh Huda Karim Layla", given)
            split("Salih Rahman Haddad Yilmaz Santoso Diallo Khan Noor Farouk Osman Malik Jamal Aziz", family)
        }
        return given[number % 17 + 1] " " family[number % 13 + 1] " " number
    }'

new_book() {
    rm -rf "$DIWAN_BOOK"* "$XDG_DATA_HOME"
    timed init --name Benchmark --currency USD --sandbox
}

keep_book() {
    cp "$DIWAN_BOOK" "$work/$1.kept"
}

restore_book() {
    rm -rf "$DIWAN_BOOK"* "$XDG_DATA_HOME"
    cp "$work/$1.kept" "$DIWAN_BOOK"
}

write_card_gifts() {
    awk -v count="$1" "$names"'
        BEGIN { print "donor,amount"; for (i = 0; i < count; ++i) printf "%s,%.2f\n", name(i), (i + 100) / 100 }' >"$work/cards.csv"
}

# Five to a donor, over the 33 months that end with September of last year.
add_gifts() {
    awk -v count="$1" -v year="$(date +%Y)" "$names"'
        BEGIN {
            print "donor,amount,currency,fund,date"
            for (i = 0; i < count; ++i) {
                day = int(i * 33 * 28 / count)
                printf "%s,%.2f,%s,%s,%d-%02d-%02d\n", name(i * 7919 % (count / 5)), 5 + i * 37 % 50000 / 100,
                    i % 10 ? "USD" : "EUR", i % 3 ? "sadaqah" : "zakat", year - 3 + day / 336, day / 28 % 12 + 1, day % 28 + 1
            }
        }' >"$work/rows.csv"
    timed donations import "$work/rows.csv"
    require ".imported == $1"
}

# With the balances, currencies and prices of the peer's.
add_accounts() {
    awk -v count="$1" -v day="$(date +%F)" "$names"'
        BEGIN {
            print "account,holder,currency,balance,date"
            for (i = 1; i <= count; ++i)
                printf "A%d,%s,%s,%.2f,%s\n", i, name(i), substr("USDEURMYRSAR", i % 4 * 3 + 1, 3), i * 7919 % 9000000 / 100, day
        }' >"$work/rows.csv"
    timed accounts import "$work/rows.csv"
    require ".imported == $1"
}

set_prices() {
    local price
    for price in USD:80 EUR:74 MYR:360 SAR:300; do
        timed prices set gold "${price#*:}" "${price%:*}" --per gram
    done
}

# What those in dollars owe, worked out apart from Diwan: a fortieth, half up, from 85 grams of gold.
zakat_in_dollars() {
    awk -v count="$1" 'BEGIN {
        for (i = 4; i <= count; i += 4) { cents = i * 7919 % 9000000; if (cents >= 680000) due += int((cents + 20) / 40) }
        printf "%.2f", due / 100
    }'
}

# Each of 24 instalments, begun in the last year. One in ten is in arrears.
add_contracts() {
    awk -v count="$1" -v year="$(date +%Y)" "$names"'
        BEGIN {
            print "id,customer,supplier,asset,cost,currency,down_payment,rate,months,start,paid"
            for (i = 0; i < count; ++i) {
                cost = 5000 + i * 53 % 20000
                printf "M-%d,%s,Gulf Motors,Van,%d,USD,0,6,24,%d-%02d-%02d,%d\n", i, name(i), cost, year - 1, i % 12 + 1,
                    i % 28 + 1, i % 10 ? cost * 0.95 : 0
            }
        }' >"$work/rows.csv"
    timed contracts import "$work/rows.csv"
    require ".imported == $1"
}

add_bank_entries() {
    awk -v count="$1" -v year="$(date +%Y)" "$names"'
        BEGIN {
            print "date,amount,description,reference"
            for (i = 0; i < count; ++i) {
                day = int(i * 12 * 28 / count)
                printf "%d-%02d-%02d,%.2f,From %s,R%d\n", year - 1, day / 28 + 1, day % 28 + 1, 5 + i * 37 % 50000 / 100, name(i), i
            }
        }' >"$work/rows.csv"
    timed statements import "$work/rows.csv"
    require ".imported == $1"
}
