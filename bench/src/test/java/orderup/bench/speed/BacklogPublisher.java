package orderup.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.Topics;
import orderup.contracts.format.JsonFormat;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Fills the ledger's topic and the peer's topic with the same events. It runs in its own process, so that it can use
 * the optimizing JIT compiler.
 */
public final class BacklogPublisher {
    private BacklogPublisher() {}

    /** The arguments are the broker's address and the number of events. */
    public static void main(String[] arguments) throws Exception {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", arguments[0], "batch.size", 262_144, "linger.ms", 100, "send.buffer.bytes", -1);
        try (var producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            var generator = new EventGenerator();
            var json = new JsonFormat();
            for (int left = Integer.parseInt(arguments[1]); left > 0; left--) {
                Envelope event = EventCodec.seal(generator.next(), json);
                var record = new ProducerRecord<>(Topics.ORDERS, event.key().getBytes(UTF_8), event.body());
                event.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(UTF_8)));
                var unused = List.of(producer.send(record), producer.send(DebeziumSink.record(event)));
            }
        }
        System.out.println("Published");
    }
}
