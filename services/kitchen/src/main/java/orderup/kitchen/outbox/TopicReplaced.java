package orderup.kitchen.outbox;

/** Told to listeners, inside the relay's transaction, when a topic is not the one that we last wrote to. */
public record TopicReplaced(String topic) {}
