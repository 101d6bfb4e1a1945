// Prints each order line that is cooked. It uses a standard Kafka client and no code from Order Up. See docs/events.md.
import kafkajs from 'kafkajs';

const kafka = new kafkajs.Kafka({ brokers: [process.env.KAFKA ?? '127.0.0.1:9092'], logLevel: kafkajs.logLevel.ERROR });
const consumer = kafka.consumer({ groupId: 'example-consumer', allowAutoTopicCreation: false });

// The last version seen of each order. A real consumer stores these with its own data, in the same transaction.
const versions = new Map();

await consumer.connect();
await consumer.subscribe({ topic: 'orderup.orders.v1', fromBeginning: true });
await consumer.run({
  eachMessage: async ({ message }) => {
    const header = (name) => message.headers[name]?.toString();
    const orderId = header('ce_subject');
    const version = Number(header('ce_orderversion'));
    if (!(version > (versions.get(orderId) ?? 0))) return; // This event has already been handled.
    versions.set(orderId, version);
    if (header('ce_type') !== 'orderup.BurgerCooked') return;
    try {
      if (header('content-type') !== 'application/json') throw new Error(`it is ${header('content-type')}`);
      const { cook, quantity, item, orderNumber } = JSON.parse(message.value);
      console.log(JSON.stringify({ orderNumber, quantity, item, cook }));
    } catch (error) {
      console.error(`Cannot read offset ${message.offset}: ${JSON.stringify(error.message)}`);
    }
  },
});
