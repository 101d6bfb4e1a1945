package orderup.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Topics;
import orderup.embedded.EmbeddedPostgres;
import orderup.embedded.Ports;
import orderup.testkit.Http;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestFiles;
import orderup.testkit.TestInfrastructure;
import org.apache.kafka.common.Uuid;

/** Two copies of each service, on three brokers with three replicas and two in sync, and one PostgreSQL. */
final class Spread implements Topology {
    private final List<Broker> brokers = new ArrayList<>();
    private final Map<String, List<Node>> copies = new TreeMap<>();
    private final Path postgres = TestFiles.folder();
    private final TcpProxy toDatabase;
    private final TestInfrastructure direct;
    private final String token;

    Spread() throws Exception {
        List<Integer> controllers =
                Stream.generate(Ports::free).distinct().limit(3).toList();
        String clusterId = Uuid.randomUuid().toString();
        for (int id = 0; id < controllers.size(); id++) {
            brokers.add(new Broker(id, clusterId, controllers));
        }
        brokers.forEach(Broker::start);
        var database = new EmbeddedPostgres(postgres, postgres.resolve("log"));
        TestFiles.closeAtExit(database);
        database.start();
        brokers.forEach(Broker::awaitReady);
        direct = new TestInfrastructure(
                brokers.stream().map(Broker::address).collect(Collectors.joining(",")), database.jdbcUrl());
        int port = URI.create(database.jdbcUrl().substring("jdbc:".length())).getPort();
        toDatabase = new TcpProxy(port);
        String db = database.jdbcUrl().replace(":" + port + "/", ":" + toDatabase.port() + "/");
        for (String service : List.of("kitchen", "server", "ledger")) {
            Object[] flags = {"--services", service, "--kafka", direct.kafka(), "--db", db};
            copies.put(service, List.of(new Node(flags).start(), new Node(flags).start()));
            copies.get(service).forEach(Node::awaitReady);
        }
        token = copies.get("kitchen").get(0).local().token();
        // The brokers' own setting is Kafka's default of 1.
        assertThat(direct.settings(Topics.ORDERS)).containsEntry("min.insync.replicas", "2");
    }

    @Override
    public List<Http> kitchens() {
        return http("kitchen");
    }

    @Override
    public List<Http> servers() {
        return http("server");
    }

    @Override
    public List<Http> ledgers() {
        return http("ledger");
    }

    @Override
    public String kafka() {
        return direct.kafka();
    }

    @Override
    public Map<String, Faults.Act> faults(Random random) {
        Map<String, Faults.Act> faults = new TreeMap<>();
        copies.forEach((service, nodes) -> {
            faults.put("kill -9 a " + service, () -> Faults.any(nodes, random).killAndRestart());
            faults.put("pause a " + service, () -> Faults.any(nodes, random).pause());
        });
        faults.put("kill -9 a broker", () -> {
            Broker broker = Faults.any(brokers, random);
            broker.kill();
            broker.start();
            broker.awaitReady();
        });
        faults.put("pause a broker", () -> Faults.any(brokers, random).pause());
        faults.put("kill -9 PostgreSQL", () -> Faults.killPostgres(postgres, direct));
        faults.put("cut the connections to Kafka", () -> brokers.forEach(broker -> broker.network.cut()));
        faults.put("cut the connections to PostgreSQL", toDatabase::cut);
        faults.put(
                "stall the connections to a broker",
                () -> Faults.stall(Faults.any(brokers, random).network, Faults.MOMENT));
        faults.put("stall the connections to PostgreSQL", () -> Faults.stall(toDatabase, Faults.MOMENT));
        faults.put("refuse writes", () -> Faults.refuseWrites(direct));
        faults.put(
                "change the wire format",
                () -> Faults.any(copies.get("kitchen"), random).changeFormat());
        faults.put("poison records", () -> Faults.poison(direct, random));
        faults.put("rebalance", () -> Faults.rebalance(direct));
        faults.put(
                "step a clock back",
                () -> Topology.stepClockBack(Faults.any(Faults.any(List.copyOf(copies.values()), random), random)));
        return faults;
    }

    @Override
    public Map<String, Faults.Act> longFaults(Duration outage) {
        return Map.of("database outage", () -> Faults.pause(Faults.postgres(postgres), outage));
    }

    private List<Http> http(String service) {
        return copies.get(service).stream()
                .map(node -> new Http("http://127.0.0.1:" + node.port, token))
                .toList();
    }

    @Override
    public void close() throws IOException {
        copies.values().forEach(nodes -> nodes.forEach(Node::stop));
        for (Broker broker : brokers) {
            broker.kill();
            broker.network.close();
        }
        toDatabase.close();
    }
}
