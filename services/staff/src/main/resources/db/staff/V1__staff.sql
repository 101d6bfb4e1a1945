CREATE TABLE accounts (
    username      text PRIMARY KEY,
    password_hash text NOT NULL
);

CREATE TABLE tokens (
    id         uuid PRIMARY KEY,
    hash       bytea NOT NULL UNIQUE,
    name       text NOT NULL,
    role       text NOT NULL,
    restaurant text,
    created_at timestamptz NOT NULL
);
