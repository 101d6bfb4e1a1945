-- The journal of imported history: each order or refund as each import gave it, and the imports taken back.
CREATE TABLE imported (
    id           text COLLATE "C" NOT NULL,
    restaurant   text COLLATE "C" NOT NULL,
    import_id    text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    placed_at    timestamptz NOT NULL, -- the day's start in UTC, if the file had no time
    refund       boolean NOT NULL,
    reference    text COLLATE "C",
    search       text COLLATE "C" NOT NULL,
    sale         text NOT NULL, -- JSON
    PRIMARY KEY (id, restaurant, import_id)
);
CREATE INDEX imported_by_day ON imported (restaurant, business_day, placed_at, id);

CREATE TABLE withdrawals (
    import_id  text COLLATE "C" NOT NULL,
    restaurant text COLLATE "C" NOT NULL,
    at         timestamptz NOT NULL,
    PRIMARY KEY (import_id, restaurant)
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON imported EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON withdrawals EXECUTE FUNCTION refuse_change();

CREATE VIEW standing_imports AS
SELECT * FROM imported i
WHERE NOT EXISTS (SELECT FROM withdrawals w WHERE w.import_id = i.import_id AND w.restaurant = i.restaurant);

-- What counts: each sale once, from its latest import, unless it also came in live. No order of arrival changes this.
-- IS NOT DISTINCT FROM keeps the planner off the indexes by restaurant, which it takes for a restaurant that is
-- newer than its statistics.
CREATE VIEW counted_imports AS
SELECT * FROM standing_imports i
WHERE NOT EXISTS (
        SELECT FROM standing_imports later
        WHERE later.id = i.id AND later.import_id > i.import_id
          AND later.restaurant IS NOT DISTINCT FROM i.restaurant AND later.business_day IS NOT DISTINCT FROM i.business_day)
  AND NOT EXISTS (SELECT FROM orders o WHERE o.id = i.id AND o.restaurant IS NOT DISTINCT FROM i.restaurant)
  AND NOT EXISTS (
        SELECT FROM orders o
        WHERE o.reference = i.reference AND o.business_day = i.business_day AND NOT i.refund
          AND o.restaurant IS NOT DISTINCT FROM i.restaurant);

-- All below follows from the journals.

CREATE TABLE import_days (
    restaurant   text COLLATE "C" NOT NULL,
    import_id    text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    records      bigint NOT NULL,
    PRIMARY KEY (import_id, restaurant, business_day)
);

-- Each day's sums, apart for live and imported orders. A day is summed again, whole, if it is in stale_days.
CREATE TABLE stale_days (
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    imported     boolean NOT NULL,
    at           timestamptz NOT NULL DEFAULT clock_timestamp()
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000, vacuum_truncate = false);

CREATE TABLE daily_sales (
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    imported     boolean NOT NULL,
    quarter      bigint, -- quarters of an hour since 1970, which fit any time zone; null for no time of day
    orders       bigint NOT NULL,
    served       bigint NOT NULL,
    items        numeric NOT NULL,
    revenue      numeric NOT NULL
);
CREATE INDEX daily_sales_by_day ON daily_sales (restaurant, business_day);

CREATE TABLE daily_items (
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    imported     boolean NOT NULL,
    name         text COLLATE "C" NOT NULL,
    quantity     numeric NOT NULL,
    revenue      numeric NOT NULL
);
CREATE INDEX daily_items_by_day ON daily_items (restaurant, business_day);

CREATE TABLE daily_words (
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    imported     boolean NOT NULL,
    modifier     boolean NOT NULL, -- or else from a note
    word         text COLLATE "C" NOT NULL,
    count        bigint NOT NULL
);
CREATE INDEX daily_words_by_day ON daily_words (restaurant, business_day);
