CREATE TABLE journal (
    order_id text COLLATE "C" NOT NULL,
    version  integer NOT NULL,
    type     text NOT NULL,
    event    text NOT NULL, -- JSON, whichever format it came in
    PRIMARY KEY (order_id, version)
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION 'The journal is append-only.';
END $$;
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON journal EXECUTE FUNCTION refuse_change();

CREATE TABLE orders (
    id            text COLLATE "C" PRIMARY KEY,
    restaurant    text COLLATE "C" NOT NULL,
    business_day  date NOT NULL,
    number        integer NOT NULL,
    version       integer NOT NULL,
    status        text NOT NULL,
    placed_at     timestamptz NOT NULL,
    currency      text NOT NULL,
    total         numeric NOT NULL, -- without voided lines
    items         numeric NOT NULL, -- the sum of their quantities
    reference     text COLLATE "C",
    table_name    text,
    guest         text,
    dining_option text,
    note          text,
    cook_seconds  double precision, -- of the slowest line that is cooked
    search        text COLLATE "C" NOT NULL
);
CREATE INDEX orders_by_day ON orders (restaurant, business_day, placed_at);
CREATE INDEX orders_by_reference ON orders (reference, business_day) WHERE reference IS NOT NULL;

CREATE TABLE items (
    order_id     text COLLATE "C" NOT NULL,
    id           text COLLATE "C" NOT NULL,
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    name         text NOT NULL,
    quantity     numeric NOT NULL,
    amount       numeric NOT NULL,
    modifiers    text NOT NULL, -- their names, one to a line
    note         text,
    station      text NOT NULL,
    status       text NOT NULL,
    queued_at    timestamptz,
    cooked_at    timestamptz,
    served_at    timestamptz,
    cook         text,
    reason       text,
    PRIMARY KEY (order_id, id)
);

CREATE TABLE corrections (
    order_id     text COLLATE "C" NOT NULL,
    version      integer NOT NULL,
    restaurant   text COLLATE "C" NOT NULL,
    business_day date NOT NULL,
    kind         text NOT NULL, -- void, recall or cancellation
    reason       text,
    quantity     numeric NOT NULL,
    amount       numeric NOT NULL,
    PRIMARY KEY (order_id, version)
);
CREATE INDEX corrections_by_day ON corrections (restaurant, business_day);
