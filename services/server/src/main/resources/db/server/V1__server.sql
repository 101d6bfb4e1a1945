-- The board and the offsets that it had read, so that a start reads only what came after. One row.
CREATE TABLE checkpoint (
    one  boolean PRIMARY KEY DEFAULT true CHECK (one),
    body bytea NOT NULL -- JSON
);
