package orderup.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import orderup.bench.faults.RunHistory.Outcome;
import orderup.testkit.Concurrently;
import orderup.testkit.RestaurantClient;

/** Waiters at work while faults are dealt one after another, and then the check. */
final class FaultRun {
    private static final int WAITERS = 8;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    /** The seed decides the faults and each waiter's choices. How they interleave is up to the machine. */
    record Plan(long seed, int commands, int faults, Duration outage) {}

    final RunHistory history = new RunHistory();
    final Map<String, List<Duration>> recoveries = new TreeMap<>();

    private final Topology topology;
    private final Plan plan;
    private final Random random;
    private final AtomicInteger acknowledged = new AtomicInteger();
    private final AtomicInteger allowed = new AtomicInteger();
    private final SimulatedWaiter prober;
    private volatile boolean closing;

    FaultRun(Topology topology, Plan plan) {
        this.topology = topology;
        this.plan = plan;
        this.random = new Random(plan.seed());
        this.prober = new SimulatedWaiter(
                "probe",
                plan.seed(),
                topology.kitchens(),
                new SimulatedWaiter.Shared(history, acknowledged, new AtomicReference<>(), () -> {}));
    }

    GuaranteeChecker play() throws Exception {
        try (var witnesses = new RecordingObservers(history, topology)) {
            var shared = new SimulatedWaiter.Shared(history, acknowledged, new AtomicReference<>(), this::pace);
            var waiters = CompletableFuture.runAsync(() -> Concurrently.times(
                    WAITERS,
                    n -> work(new SimulatedWaiter("w" + n, plan.seed() * 100 + n, topology.kitchens(), shared))));
            try {
                deal(witnesses);
                await().atMost(LONGEST_WAIT).until(() -> acknowledged.get() >= plan.commands());
            } finally {
                closing = true;
            }
            waiters.join();
            return check(witnesses);
        }
    }

    private boolean work(SimulatedWaiter waiter) {
        while (!closing) {
            waiter.serveATable();
        }
        return true;
    }

    /** Waiters who are ahead of the plan slow down but never stop, so every fault meets commands under way. */
    private void pace() {
        if (acknowledged.get() > allowed.get() && !closing) {
            FaultInjection.hold(Duration.ofMillis(150));
        }
    }

    private void deal(RecordingObservers witnesses) throws Exception {
        Map<String, FaultInjection.Act> kinds = new TreeMap<>(topology.faults(random));
        kinds.put("kill -9 orderup observe", witnesses::killAndRestartAnnouncer);
        List<Map.Entry<String, FaultInjection.Act>> hand = new ArrayList<>();
        while (hand.size() < plan.faults()) {
            List<Map.Entry<String, FaultInjection.Act>> deck = new ArrayList<>(kinds.entrySet());
            Collections.shuffle(deck, random);
            hand.addAll(deck.subList(0, Math.min(deck.size(), plan.faults() - hand.size())));
        }
        if (!plan.outage().isZero()) {
            topology.longFaults(plan.outage())
                    .entrySet()
                    .forEach(fault -> hand.add(random.nextInt(hand.size() + 1), fault));
        }
        for (int n = 0; n < hand.size(); n++) {
            allowed.set((int) ((long) plan.commands() * (n + 2) / (hand.size() + 1)));
            int due = (int) ((long) plan.commands() * n / (hand.size() + 1));
            await().atMost(LONGEST_WAIT).until(() -> acknowledged.get() >= due);
            FaultInjection.hold(Duration.ofMillis(random.nextInt(500)));
            hand.get(n).getValue().run();
            Duration recovery = untilServiceIsBack();
            recoveries
                    .computeIfAbsent(hand.get(n).getKey(), kind -> new ArrayList<>())
                    .add(recovery);
            System.out.printf(
                    Locale.ROOT,
                    "%3d  %,7d acknowledged  %-40s back in %.1f s%n",
                    n + 1,
                    acknowledged.get(),
                    hand.get(n).getKey(),
                    recovery.toMillis() / 1e3);
        }
        allowed.set(plan.commands());
    }

    /** Service is back when a new order is taken, is on every board, and is in the ledger. */
    private Duration untilServiceIsBack() {
        long start = System.nanoTime();
        String id = prober.probe();
        await().atMost(LONGEST_WAIT)
                .pollInterval(Duration.ofMillis(200))
                .ignoreExceptions()
                .untilAsserted(() -> {
                    topology.ledgers()
                            .forEach(ledger -> new RestaurantClient(ledger, "main")
                                    .get("/history/" + id)
                                    .ok());
                    topology.servers()
                            .forEach(server -> assertThat(new RestaurantClient(server, "main")
                                            .get("/board")
                                            .text()
                                            .contains(id))
                                    .isTrue());
                });
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Observers may be behind, which is no fault; so the check is repeated for as long as it gets better. */
    private GuaranteeChecker check(RecordingObservers witnesses) {
        IntStream.range(0, 24).forEach(n -> untilServiceIsBack()); // Enough to come last on every partition.
        FinalStateCollector.collect(
                topology,
                history,
                history.observers.stream()
                        .flatMap(observer -> observer.sightings().stream())
                        .map(RunHistory.Sighting::orderId)
                        .collect(Collectors.toSet()));
        int fewest = Integer.MAX_VALUE;
        for (int idle = 0; ; idle++) {
            witnesses.readAnnouncements();
            var checker = new GuaranteeChecker(history);
            if (checker.violations.isEmpty() || idle > 30) {
                return checker;
            }
            idle = checker.violations.size() < fewest ? 0 : idle;
            fewest = Math.min(fewest, checker.violations.size());
            FaultInjection.hold(Duration.ofSeconds(2));
        }
    }

    String report(GuaranteeChecker checker) {
        Map<Outcome, Long> outcomes = history.commands.stream()
                .collect(Collectors.groupingBy(RunHistory.Command::outcome, TreeMap::new, Collectors.counting()));
        var report = new StringBuilder(String.format(
                Locale.ROOT,
                """
                Commands: %s; %d of the unknown took effect
                Orders: %d, with %d events
                Dead letters: %d
                Repeated deliveries: %s
                """,
                outcomes,
                checker.unknownThatTookEffect,
                history.kitchen.size(),
                history.journal.size(),
                history.deadLetters.size(),
                checker.repeats));
        recoveries.forEach((kind, times) -> report.append(String.format(
                Locale.ROOT,
                "%3d x %-40s longest recovery %.1f s%n",
                times.size(),
                kind,
                Collections.max(times).toMillis() / 1e3)));
        checker.violations.stream()
                .limit(20)
                .forEach(violation -> report.append(violation).append('\n'));
        return report.append("Violations: ").append(checker.violations.size()).toString();
    }
}
