// Prints each cooked line, with a stock Kafka client and none of Order Up's code. See docs/events.md.
import kafkajs from 'kafkajs';

const kafka = new kafkajs.Kafka({ brokers: [process.env.KAFKA ?? '127.0.0.1:9092'], logLevel: kafkajs.logLevel.ERROR });
const consumer = kafka.consumer({ groupId: 'example-consumer', allowAutoTopicCreation: false });

// A real consumer keeps these beside its own data, and writes both in one transaction.
const versions = new Map();

await consumer.connect();
await consumer.subscribe({ topic: 'orderup.orders.v1', fromBeginning: true });
await consumer.run({
  eachMessage: async ({ message }) => {
    const header = (name) => message.headers[name]?.toString();
    const orderId = header('ce_subject');
    const version = Number(header('ce_orderversion'));
    if (!(version > (versions.get(orderId) ?? 0))) return; // A repeat.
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
