-- key is a hash of the caller, the path and the Idempotency-Key.
CREATE TABLE answers (
    key          bytea PRIMARY KEY,
    request      text NOT NULL,
    status       integer NOT NULL,
    content_type text,
    location     text,
    etag         text,
    body         text NOT NULL,
    at           timestamptz NOT NULL
);

-- The Kafka consumer group in which each consumer of this database reads each topic.
CREATE TABLE consumer_groups (
    consumer text NOT NULL,
    topic_id text NOT NULL,
    name     text NOT NULL,
    PRIMARY KEY (consumer, topic_id)
);
