package orderup.platform.health;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import orderup.platform.kafka.Cluster;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** The checks that every process has. */
@Configuration(proxyBeanMethods = false)
class HealthBeans {
    private static final Duration GOOD_FOR = Duration.ofSeconds(15);

    @Bean
    Rounds databaseRounds() {
        return new Rounds("sampler of the database", GOOD_FOR);
    }

    @Bean
    Rounds kafkaRounds() {
        return new Rounds("sampler of Kafka", GOOD_FOR);
    }

    @Bean
    Rounds diskRounds() {
        return new Rounds("sampler of the disk", GOOD_FOR);
    }

    @Bean
    Sampler sampler(Rounds databaseRounds, Rounds kafkaRounds) {
        return new Sampler(databaseRounds, kafkaRounds);
    }

    /** Spring gives its timer of requests no help text, and promtool insists on one. */
    @Bean
    static MeterFilter requestsExplained() {
        return new MeterFilter() {
            @Override
            public Meter.Id map(Meter.Id id) {
                return id.getName().startsWith("http.server.requests")
                        ? new Meter.Id(
                                id.getName(), Tags.of(id.getTags()), id.getBaseUnit(), "HTTP requests", id.getType())
                        : id;
            }
        };
    }

    @Bean
    @Order(1)
    Check databaseCheck(DatabaseWatch database, MeterRegistry meters) {
        Gauge.builder("orderup.database.up", () -> database.look().level() == Finding.Level.OK ? 1 : 0)
                .description("1 if the database answers and takes writes")
                .register(meters);
        return new Check("database", Check.SERVICES, Check.SERVICES, database::look);
    }

    /** The kitchen does without it: its outbox keeps the events meanwhile. */
    @Bean
    @Order(2)
    Check brokerCheck(
            Cluster cluster, @Value("${spring.kafka.bootstrap-servers}") String address, MeterRegistry meters) {
        Gauge.builder("orderup.broker.up", () -> cluster.reachable() ? 1 : 0)
                .description("1 if Kafka answers")
                .register(meters);
        return new Check(
                "broker",
                Check.SERVICES,
                Set.of("server", "ledger"),
                () -> (cluster.reachable() ? Finding.ok("broker.up") : Finding.down("broker.down"))
                        .with("address", address));
    }

    @Bean
    @Order(3)
    Check diskCheck(Rounds diskRounds, @Value("${orderup.data}") String folder, MeterRegistry meters) {
        Reading<Disk> disk = diskRounds.add(() -> Disk.of(Path.of(folder)));
        disk.gauge("orderup.disk.free.bytes", "Space left on the disk of the data folder", Disk::free)
                .register(meters);
        disk.gauge("orderup.disk.size.bytes", "The size of the disk of the data folder", Disk::total)
                .register(meters);
        return new Check("disk", Check.SERVICES, Set.of(), () -> disk.finding(Disk::finding));
    }
}
