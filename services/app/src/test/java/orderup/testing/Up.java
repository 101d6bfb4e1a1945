package orderup.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import orderup.app.DataFolder;
import orderup.app.embedded.Ports;

/** {@code orderup up} in a process of its own, on a data folder and ports that stay the same across its restarts. */
public final class Up implements AutoCloseable {
    public final Path data = Scratch.folder().resolve("Bob's data (new)");
    public final int port = Ports.free();
    public final int kafkaPort = Ports.free();
    private final List<Object> always;
    private Cli process;

    /** With flags for every run. */
    public Up(Object... flags) {
        always = List.of(flags);
    }

    /** Stops the last run, if any, and returns when the next is ready. */
    public Up start(Object... flags) {
        close();
        process = QuickStart.start(
                Map.of(),
                Stream.of(
                                List.of("up", "--data", data, "--port", port, "--kafka-port", kafkaPort),
                                always,
                                List.of(flags))
                        .flatMap(List::stream)
                        .map(String::valueOf)
                        .toList());
        process.until("Order Up is ready");
        return this;
    }

    public Cli process() {
        return process;
    }

    public DataFolder.Local local() {
        return DataFolder.at(data).local().orElseThrow();
    }

    public Http admin() {
        return new Http(local().url(), local().token());
    }

    public Till main() {
        return new Till(admin(), "main");
    }

    public Servers servers() {
        return new Servers(local().kafka(), local().jdbcUrl());
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }
}
