package orderup.bench.faults;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import orderup.embedded.Ports;
import orderup.testkit.Http;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestInfrastructure;
import org.springframework.util.FileSystemUtils;

/** One {@code orderup up} with its own broker and PostgreSQL. Clients reach it through a proxy. */
final class SingleProcessTopology implements Topology {
    private final OrderUpNode node = new OrderUpNode("--kafka-port", Ports.free());
    private final TcpProxy network = new TcpProxy(node.port);
    private final Path postgres = node.data.resolve("postgres");
    private final List<Http> http;
    private final TestInfrastructure own;

    SingleProcessTopology() throws IOException {
        node.start().awaitReady();
        http = List.of(
                new Http("http://127.0.0.1:" + network.port(), node.local().token()));
        own = new TestInfrastructure(node.local().kafka(), node.local().jdbcUrl());
    }

    @Override
    public List<Http> kitchens() {
        return http;
    }

    @Override
    public List<Http> servers() {
        return http;
    }

    @Override
    public List<Http> ledgers() {
        return http;
    }

    @Override
    public String kafka() {
        return own.kafka();
    }

    @Override
    public Map<String, FaultInjection.Act> faults(Random random) {
        Map<String, FaultInjection.Act> faults = new TreeMap<>();
        faults.put("kill -9 orderup up, with its broker", node::killAndRestart);
        faults.put("kill -9 PostgreSQL", () -> FaultInjection.killPostgres(postgres, own));
        faults.put("pause orderup up", node::pause);
        faults.put("cut the clients' connections", network::cut);
        faults.put("stall the clients' connections", () -> FaultInjection.stall(network, FaultInjection.MOMENT));
        faults.put("refuse writes", () -> FaultInjection.refuseWrites(own));
        faults.put("change the wire format", node::changeFormat);
        faults.put("poison records", () -> FaultInjection.poison(own, random));
        faults.put("rebalance", () -> FaultInjection.rebalance(own));
        faults.put("step the clock back", () -> Topology.stepClockBack(node));
        return faults;
    }

    @Override
    public Map<String, FaultInjection.Act> longFaults(Duration outage) {
        return new TreeMap<>(Map.of(
                "database outage", () -> FaultInjection.pause(FaultInjection.postgres(postgres), outage),
                "lose the broker's folder",
                        () -> {
                            node.kill();
                            FileSystemUtils.deleteRecursively(node.data.resolve("kafka"));
                            node.start().awaitReady();
                        }));
    }

    @Override
    public void close() throws IOException {
        node.stop();
        network.close();
    }
}
