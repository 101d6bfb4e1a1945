package orderup.kitchen.outbox;

/**
 * An application event: a topic is not the one that the kitchen last wrote to. Listeners run in the relay's
 * transaction.
 */
public record TopicReplaced(String topic) {}
