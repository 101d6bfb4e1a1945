-- In rising order.
CREATE TYPE role AS ENUM ('VIEWER', 'SERVER', 'COOK', 'MANAGER', 'ADMIN');

-- One row. Its name goes into the names of cookies, which would otherwise be shared by every port of a host.
CREATE TABLE installation (
    name   text NOT NULL,
    secret text NOT NULL
);
INSERT INTO installation VALUES (left(gen_random_uuid()::text, 8), gen_random_uuid()::text || gen_random_uuid());

CREATE TABLE accounts (
    id               uuid PRIMARY KEY,
    username         text NOT NULL UNIQUE,
    restaurant       text,
    first_name       text NOT NULL,
    last_name        text NOT NULL,
    search_name      text NOT NULL,
    position         text,
    age              integer,
    email            text,
    phone            text,
    address          text,
    city             text,
    state            text,
    postcode         text,
    roles            role[] NOT NULL,
    approved         boolean NOT NULL,
    enabled          boolean NOT NULL DEFAULT true,
    locked           boolean NOT NULL DEFAULT false,
    expires_at       timestamptz,
    password_expired boolean NOT NULL DEFAULT false,
    password_hash    text,
    -- New with each password. It stands for the credential of a request that came with HTTP Basic.
    password_id      uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(),
    created_at       timestamptz NOT NULL DEFAULT now(),
    CHECK (restaurant IS NOT NULL OR roles = '{}' OR 'ADMIN' = ANY(roles))
);
CREATE INDEX ON accounts (restaurant, approved);
CREATE INDEX ON accounts (username text_pattern_ops);

CREATE TABLE groups (
    id         uuid PRIMARY KEY,
    restaurant text NOT NULL,
    name       text NOT NULL,
    roles      role[] NOT NULL,
    UNIQUE (restaurant, name)
);

CREATE TABLE members (
    account  uuid REFERENCES accounts ON DELETE CASCADE,
    group_id uuid REFERENCES groups ON DELETE CASCADE,
    PRIMARY KEY (account, group_id)
);

-- Tokens, paired devices and sign-ins. A sign-in takes its name and rights from its account; a token's account is
-- that of whoever made it.
CREATE TABLE credentials (
    id         uuid PRIMARY KEY,
    kind       text NOT NULL,
    hash       bytea NOT NULL UNIQUE,
    account    uuid REFERENCES accounts ON DELETE CASCADE,
    name       text,
    role       role,
    restaurant text,
    station    text,
    made_by    text,
    idle_limit interval,
    created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    used_at    timestamptz
);
CREATE INDEX ON credentials (account);

-- Links that set a password, or that sign a visitor in to the demo.
CREATE TABLE links (
    hash       bytea PRIMARY KEY,
    purpose    text NOT NULL,
    account    uuid NOT NULL REFERENCES accounts ON DELETE CASCADE,
    expires_at timestamptz NOT NULL
);
CREATE INDEX ON links (account);

CREATE TABLE pairings (
    hash       bytea PRIMARY KEY,
    name       text NOT NULL,
    restaurant text NOT NULL,
    station    text,
    made_by    text NOT NULL,
    account    uuid REFERENCES accounts ON DELETE CASCADE,
    expires_at timestamptz NOT NULL
);

CREATE TABLE changes (
    id         bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    at         timestamptz NOT NULL DEFAULT now(),
    restaurant text,
    actor_id   text,
    actor      text NOT NULL,
    action     text NOT NULL,
    subject_id text NOT NULL,
    subject    text NOT NULL,
    detail     text NOT NULL
);
CREATE INDEX ON changes (restaurant, id);

-- Accounts with the highest role that each holds, by itself or through a group.
CREATE VIEW people AS
SELECT a.*,
       trim(a.first_name || ' ' || a.last_name) AS name,
       coalesce(a.expires_at <= now(), false) AS account_expired,
       ARRAY(SELECT m.group_id FROM members m WHERE m.account = a.id ORDER BY 1) AS groups,
       greatest(
           (SELECT max(r) FROM unnest(a.roles) r),
           (SELECT max(r) FROM members m JOIN groups g ON g.id = m.group_id, unnest(g.roles) r WHERE m.account = a.id)
       ) AS role
FROM accounts a;

CREATE VIEW working AS
SELECT * FROM people WHERE approved AND enabled AND NOT locked AND NOT account_expired AND role IS NOT NULL;

-- Every credential that holds at this moment, and whom it stands for. Nothing else decides that.
CREATE VIEW callers AS
SELECT c.id AS credential, c.hash, c.kind, lower(c.kind) || ':' || c.id AS id, c.name, c.role, c.restaurant, c.station
FROM credentials c
WHERE c.kind IN ('TOKEN', 'DEVICE')
  AND (c.account IS NULL OR EXISTS (
      SELECT FROM working p
      WHERE p.id = c.account AND p.role >= c.role AND (p.role = 'ADMIN' OR p.restaurant = c.restaurant)))
UNION ALL
SELECT c.id, c.hash, c.kind, 'person:' || p.id, p.name, p.role, p.restaurant, NULL
FROM credentials c JOIN working p ON p.id = c.account
WHERE c.kind IN ('SIGN_IN', 'REMEMBERED')
  AND NOT p.password_expired AND coalesce(c.used_at, c.created_at) + c.idle_limit > now()
UNION ALL
SELECT p.password_id, NULL, 'PASSWORD', 'person:' || p.id, p.name, p.role, p.restaurant, NULL
FROM working p
WHERE NOT p.password_expired;
