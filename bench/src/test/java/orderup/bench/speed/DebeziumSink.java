package orderup.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import orderup.contracts.Envelope;
import orderup.contracts.format.Json;
import orderup.embedded.Ports;
import orderup.testkit.TestFiles;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * The peer that the ledger is compared with: Debezium's JDBC sink in Kafka Connect, with the fastest settings that we
 * found.
 */
final class DebeziumSink {
    static final String TOPIC = "events";
    static final String GROUP = "connect-";

    private static final String SCHEMA = """
            {"type":"struct","fields":[{"field":"order_id","type":"string"},{"field":"version","type":"int32"},\
            {"field":"type","type":"string"},{"field":"event","type":"string"}]}""";

    private DebeziumSink() {}

    /** Converts an event to the form that the sink needs: a row together with its schema. */
    static ProducerRecord<byte[], byte[]> record(Envelope event) {
        String row = Json.MAPPER.writeValueAsString(Map.of(
                "order_id",
                event.orderId(),
                "version",
                event.version(),
                "type",
                event.eventName(),
                "event",
                new String(event.body(), UTF_8)));
        return new ProducerRecord<>(
                TOPIC,
                event.key().getBytes(UTF_8),
                ("{\"schema\":" + SCHEMA + ",\"payload\":" + row + "}").getBytes(UTF_8));
    }

    static BenchmarkProcess start(String name, String kafka, String jdbcUrl) throws IOException {
        Path folder = TestFiles.folder();
        Path worker = Files.writeString(
                folder.resolve("worker.properties"), """
                bootstrap.servers=%s
                listeners=http://127.0.0.1:%d
                offset.storage.file.filename=%s
                offset.flush.interval.ms=250
                plugin.discovery=service_load
                key.converter=org.apache.kafka.connect.storage.StringConverter
                value.converter=org.apache.kafka.connect.json.JsonConverter
                consumer.max.poll.records=5000
                consumer.receive.buffer.bytes=-1
                """.formatted(kafka, Ports.free(), folder.resolve("offsets")));
        Path sink = Files.writeString(folder.resolve("sink.properties"), """
                name=%s
                connector.class=io.debezium.connector.jdbc.JdbcSinkConnector
                tasks.max=%d
                topics=%s
                connection.url=%s
                connection.username=orderup
                connection.password=%s
                connection.provider=org.hibernate.c3p0.internal.C3P0ConnectionProvider
                insert.mode=upsert
                primary.key.mode=record_value
                primary.key.fields=order_id,version
                quote.identifiers=true
                batch.size=5000
                dialect.postgres.unnest.insert.enabled=true
                """.formatted(
                name, Integer.getInteger("peer.tasks", 2), TOPIC, jdbcUrl, jdbcUrl.replaceAll(".*password=", "")));
        compileDefaultPool(folder);
        return BenchmarkProcess.tunedForThroughput(
                TestFiles.inProject("bench/peer/target/dependency") + "/*" + File.pathSeparator + folder,
                "org.apache.kafka.connect.cli.ConnectStandalone",
                worker,
                sink);
    }

    /**
     * Compiles an empty stand-in for the sink's default connection pool. The sink loads that class even when it uses
     * another pool.
     */
    private static void compileDefaultPool(Path folder) throws IOException {
        Path source = Files.writeString(
                folder.resolve("AgroalConnectionProvider.java"),
                "package org.hibernate.agroal.internal; public class AgroalConnectionProvider {}");
        if (javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                folder.toString(),
                                "-d",
                                folder.toString(),
                                source.toString())
                != 0) {
            throw new IOException("Cannot compile " + source);
        }
    }
}
