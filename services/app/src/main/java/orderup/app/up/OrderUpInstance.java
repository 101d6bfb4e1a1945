package orderup.app.up;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import orderup.app.cli.DataFolder;
import orderup.app.cli.JdbcUrls;
import orderup.app.cli.UsageException;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.embedded.EmbeddedKafka;
import orderup.embedded.EmbeddedPostgres;
import orderup.embedded.Ports;
import orderup.messaging.topics.ClusterMonitor;
import orderup.runtime.CommandFailure;
import orderup.runtime.db.BeforeMigrations;
import orderup.staff.StaffService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;

/** One running Order Up. The broker, the database and Spring start side by side, and stop in the reverse order. */
public final class OrderUpInstance implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(OrderUpInstance.class);

    private final UpOptions options;
    private final Formats formats;
    private final Format wireFormat;
    private final Deque<AutoCloseable> running = new ConcurrentLinkedDeque<>();
    private final List<Future<?>> starting = new ArrayList<>();
    private @Nullable ConfigurableApplicationContext context;

    @EnableAutoConfiguration
    static final class Spring {}

    public OrderUpInstance(UpOptions options) {
        options.outsideDb().ifPresent(JdbcUrls::check);
        options.checkTopics();
        if (options.outsideKafka()
                .filter(servers -> !servers.matches("[^,\\s]+:\\d{1,5}(, ?[^,\\s]+:\\d{1,5})*"))
                .isPresent()) {
            throw new UsageException("--kafka must look like HOST:PORT, or several of those with commas between.");
        }
        this.options = options;
        this.formats = options.formats.load(options.data, options.wireFormat);
        this.wireFormat = formats.named(options.wireFormat);
    }

    /** Returns when it is ready, with what it has written to {@code local.json}. */
    public DataFolder.LocalConnection start() throws Exception {
        running.push(options.data.lock());
        Ports.requireFree(options.bind, options.port, "--port");
        if (options.outsideKafka().isEmpty()) {
            Ports.requireFree(Ports.LOOPBACK, options.kafkaPort, "--kafka-port");
        }
        LoggingSetup.into(options.data.resolve("logs"));
        System.err.println("Starting Order Up...");
        String jdbcUrl = options.outsideDb().isPresent() ? options.outsideDb().get() : startPostgres();
        String kafka = options.outsideKafka().orElseGet(this::startKafka);
        context = spring(jdbcUrl, kafka).run();
        return context.getBean(ReadyListener.class).local();
    }

    /** The beans of the running services. */
    public ConfigurableApplicationContext context() {
        return Objects.requireNonNull(context);
    }

    /** Adds something to close after all else has stopped. */
    public void closeLast(AutoCloseable last) {
        running.addLast(last);
    }

    /** Stops it in order on Ctrl-C, or when the command ends. */
    public void closeOnExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            boolean wasReady = context != null;
            close();
            if (wasReady) {
                System.err.println("Order Up has stopped.");
            }
        }));
    }

    private String startPostgres() throws IOException {
        var postgres =
                new EmbeddedPostgres(options.data.resolve("postgres"), options.data.resolve("logs/postgres.log"));
        running.push(postgres);
        starting.add(inBackground(() -> {
            postgres.start();
            return postgres;
        }));
        return postgres.jdbcUrl();
    }

    private String startKafka() {
        Future<EmbeddedKafka> kafka = inBackground(() -> {
            try {
                return EmbeddedKafka.start(options.data.resolve("kafka"), options.kafkaPort);
            } catch (Exception e) {
                throw new CommandFailure(
                        "Kafka did not start; " + options.data.resolve("logs/kafka.log") + " says why.", e);
            }
        });
        starting.add(kafka);
        running.push(() -> kafka.get().close());
        return Ports.LOOPBACK + ":" + options.kafkaPort;
    }

    private static <T> Future<T> inBackground(Callable<T> start) {
        var task = new FutureTask<>(start);

        new Thread(task, "starter").start();
        return task;
    }

    private SpringApplication spring(String jdbcUrl, String kafka) {
        List<Class<?>> beans = new ArrayList<>(List.of(Spring.class, StaffService.class));
        options.services.forEach(service -> beans.add(service.beans));
        var spring = new SpringApplication(beans.toArray(Class<?>[]::new));
        spring.setRegisterShutdownHook(false);
        spring.addInitializers((GenericApplicationContext fresh) -> {
            running.push(fresh);
            fresh.getEnvironment()
                    .getPropertySources()
                    .addFirst(new MapPropertySource("flags", options.properties(jdbcUrl, kafka)));
            fresh.registerBean(Formats.class, () -> formats);
            fresh.registerBean("wireFormat", Format.class, () -> wireFormat);
            fresh.registerBean(
                    BeforeMigrations.class,
                    () -> new DatabaseWait(
                            starting,
                            jdbcUrl,
                            fresh.getBean(ClusterMonitor.class),
                            Duration.ofSeconds(options.dbWait)));
            fresh.registerBean(ReadyListener.class, () -> new ReadyListener(fresh, options, kafka, jdbcUrl));
        });
        return spring;
    }

    @Override
    public synchronized void close() {
        LoggingSetup.quiet();
        for (AutoCloseable part = running.poll(); part != null; part = running.poll()) {
            try {
                part.close();
            } catch (Exception e) {
                log.info("Something did not stop cleanly.", e);
            }
        }
    }
}
