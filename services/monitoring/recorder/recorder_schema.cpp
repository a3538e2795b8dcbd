#include "services/monitoring/recorder/recorder_schema.h"

namespace diwan {

const Schema& recorderSchema()
{
    static const Schema schema{.applicationId = 0x44776e52, // "DwnR"
                               .migrations = {{.sql = R"(
CREATE TABLE record (
    id $KEY, kind TEXT NOT NULL, key TEXT NOT NULL, at TEXT NOT NULL, until TEXT, title TEXT NOT NULL,
    facts TEXT NOT NULL, notable BIGINT NOT NULL, bytes BIGINT NOT NULL, body TEXT NOT NULL, UNIQUE (kind, key));
CREATE INDEX record_by_age ON record (kind, notable, id, bytes);
CREATE INDEX record_by_time ON record (kind, at);

CREATE TABLE sample (id $KEY, step BIGINT NOT NULL, at BIGINT NOT NULL, figures TEXT NOT NULL, UNIQUE (step, at));
CREATE INDEX sample_by_age ON sample (step, id);
CREATE TABLE sample_run (id $KEY, run TEXT NOT NULL UNIQUE, samples BIGINT NOT NULL);
)"}},
                               // A receipt must not wait long for its history.
                               .patience = std::chrono::seconds(2)};
    return schema;
}

} // namespace diwan
