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

/**
 * Two copies of each service, one database and three brokers. Each topic has three replicas, of which two must be in
 * sync.
 */
final class DistributedTopology implements Topology {
    private final List<BrokerProcess> brokers = new ArrayList<>();
    private final Map<String, List<OrderUpNode>> copies = new TreeMap<>();
    private final Path postgres = TestFiles.folder();
    private final TcpProxy databaseProxy;
    private final TestInfrastructure infrastructure;
    private final String token;

    DistributedTopology() throws Exception {
        List<Integer> controllers =
                Stream.generate(Ports::free).distinct().limit(3).toList();
        String clusterId = Uuid.randomUuid().toString();
        for (int id = 0; id < controllers.size(); id++) {
            brokers.add(new BrokerProcess(id, clusterId, controllers));
        }
        brokers.forEach(BrokerProcess::start);
        var database = new EmbeddedPostgres(postgres, postgres.resolve("log"));
        TestFiles.closeAtExit(database);
        database.start();
        brokers.forEach(BrokerProcess::awaitReady);
        infrastructure = new TestInfrastructure(
                brokers.stream().map(BrokerProcess::address).collect(Collectors.joining(",")), database.jdbcUrl());
        int port = URI.create(database.jdbcUrl().substring("jdbc:".length())).getPort();
        databaseProxy = new TcpProxy(port);
        String db = database.jdbcUrl().replace(":" + port + "/", ":" + databaseProxy.port() + "/");
        for (String service : List.of("kitchen", "server", "ledger")) {
            Object[] flags = {"--services", service, "--kafka", infrastructure.kafka(), "--db", db};
            copies.put(service, List.of(new OrderUpNode(flags).start(), new OrderUpNode(flags).start()));
            copies.get(service).forEach(OrderUpNode::awaitReady);
        }
        token = copies.get("kitchen").get(0).local().token();
        // The brokers have Kafka's default of 1, so this shows that Order Up has set the value on the topic.
        assertThat(infrastructure.settings(Topics.ORDERS)).containsEntry("min.insync.replicas", "2");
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
        return infrastructure.kafka();
    }

    @Override
    public Map<String, FaultInjection.FaultAction> faults(Random random) {
        Map<String, FaultInjection.FaultAction> faults = new TreeMap<>();
        copies.forEach((service, nodes) -> {
            faults.put(
                    "kill -9 a " + service,
                    () -> FaultInjection.any(nodes, random).killAndRestart());
            faults.put(
                    "pause a " + service,
                    () -> FaultInjection.any(nodes, random).pause());
        });
        faults.put("kill -9 a broker", () -> {
            BrokerProcess broker = FaultInjection.any(brokers, random);
            broker.kill();
            broker.start();
            broker.awaitReady();
        });
        faults.put("pause a broker", () -> FaultInjection.any(brokers, random).pause());
        faults.put("kill -9 PostgreSQL", () -> FaultInjection.killPostgres(postgres, infrastructure));
        faults.put("cut the connections to Kafka", () -> brokers.forEach(broker -> broker.proxy.cut()));
        faults.put("cut the connections to PostgreSQL", databaseProxy::cut);
        faults.put(
                "stall the connections to a broker",
                () -> FaultInjection.stall(FaultInjection.any(brokers, random).proxy, FaultInjection.SHORT_FAULT));
        faults.put(
                "stall the connections to PostgreSQL",
                () -> FaultInjection.stall(databaseProxy, FaultInjection.SHORT_FAULT));
        faults.put("refuse writes", () -> FaultInjection.refuseWrites(infrastructure));
        faults.put(
                "change the wire format",
                () -> FaultInjection.any(copies.get("kitchen"), random).changeFormat());
        faults.put("poison records", () -> FaultInjection.producePoisonRecords(infrastructure, random));
        faults.put("rebalance", () -> FaultInjection.rebalance(infrastructure));
        faults.put(
                "step a clock back",
                () -> Topology.stepClockBack(
                        FaultInjection.any(FaultInjection.any(List.copyOf(copies.values()), random), random)));
        return faults;
    }

    @Override
    public Map<String, FaultInjection.FaultAction> longFaults(Duration outage) {
        return Map.of("database outage", () -> FaultInjection.pause(FaultInjection.postgresPids(postgres), outage));
    }

    private List<Http> http(String service) {
        return copies.get(service).stream()
                .map(node -> new Http("http://127.0.0.1:" + node.port, token))
                .toList();
    }

    @Override
    public void close() throws IOException {
        copies.values().forEach(nodes -> nodes.forEach(OrderUpNode::stop));
        for (BrokerProcess broker : brokers) {
            broker.kill();
            broker.proxy.close();
        }
        databaseProxy.close();
    }
}
