package orderup.bench.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orderup.testkit.Concurrently;
import orderup.testkit.process.UpProcess;
import org.junit.jupiter.api.Test;

/**
 * Sends ten times the load that the kitchen can handle. The result depends on the machine, so only {@code bench/faults
 * overload} runs it.
 */
class OverloadRun {
    private static final Duration ROUND = Duration.ofSeconds(15);
    private static final Pattern LOCATION = Pattern.compile("(?i)location: \\S*/(\\S+)");
    private static final Pattern STATUS = Pattern.compile("HTTP/1.1 (\\d+)");

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Map<String, Integer> answers = new ConcurrentHashMap<>();

    @Test
    void theKitchenShedsWhatItCannotTakeAndLosesNothingThatItTook() throws IOException {
        try (UpProcess up = new UpProcess().start("--services", "kitchen,ledger")) {
            sendLoad(up, 32, Duration.ZERO);
            long capacity = sendLoad(up, 32, Duration.ZERO) / ROUND.toSeconds();
            String memoryBefore = peakMemory(up);

            int clients = 2_000;
            long offered =
                    sendLoad(up, clients, Duration.ofSeconds(clients).dividedBy(10 * capacity)) / ROUND.toSeconds();

            System.out.printf(
                    "It holds %d orders a second. Offered %d a second, it answered %s. Peak memory %s, then %s.%n",
                    capacity, offered, answers, memoryBefore, peakMemory(up));
            assertThat(answers.keySet())
                    .contains("201", "429 with Retry-After")
                    .isSubsetOf("201", "429 with Retry-After", "503 with Retry-After");
            eventually(
                    () -> assertThat(up.main().summary().path("orders").asInt()).isEqualTo(acknowledged.size()));
            FinalStateCollector.forEachInPages(
                    up.admin(),
                    up.main().path("/history"),
                    "orders",
                    order -> acknowledged.remove(order.path("id").asString()));
            assertThat(acknowledged).isEmpty();
        }
    }

    /**
     * Sends orders for one round, and returns how many it sent. It uses plain sockets, because an HTTP client would
     * need more processor time than the kitchen does.
     */
    private long sendLoad(UpProcess up, int clients, Duration every) {
        answers.clear();
        String body = "{\"items\":[{\"name\":\"Fries\",\"quantity\":1}]}";
        byte[] request = ("POST " + SimulatedWaiter.ORDERS + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                        + up.local().token() + "\r\nContent-Type: application/json\r\nContent-Length: " + body.length()
                        + "\r\n\r\n" + body)
                .getBytes(UTF_8);
        return Concurrently.times(clients, n -> {
                    long start = System.nanoTime();
                    long sent = 0;
                    FaultInjection.sleep(every.multipliedBy(n).dividedBy(clients));
                    while (System.nanoTime() - start < ROUND.toNanos()) {
                        try (var socket = new Socket(InetAddress.getLoopbackAddress(), up.port)) {
                            socket.setSoTimeout(60_000);
                            var in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
                            // The web server closes a connection after a 503, and says so.
                            String head = "";
                            while (System.nanoTime() - start < ROUND.toNanos() && !head.contains("Connection: close")) {
                                socket.getOutputStream().write(request);
                                head = readAnswer(in);
                                countResponse(head);
                                FaultInjection.sleep(every.multipliedBy(++sent)
                                        .plus(every.multipliedBy(n).dividedBy(clients))
                                        .minusNanos(System.nanoTime() - start));
                            }
                        } catch (IOException e) {
                            answers.merge(e.toString(), 1, Integer::sum);
                        }
                    }
                    return sent;
                })
                .stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /**
     * Reads a response, and returns its status line and headers. The body is ASCII, so it can be skipped by its length.
     */
    private static String readAnswer(BufferedReader in) throws IOException {
        String head = in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
        Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
        if (head.isEmpty()) {
            throw new EOFException();
        } else if (length.find()) {
            in.skip(Long.parseLong(length.group(1)));
        } else {
            in.lines().takeWhile(line -> !line.isEmpty()).forEach(chunk -> {});
        }
        return head;
    }

    private void countResponse(String head) {
        Matcher status = STATUS.matcher(head);
        answers.merge(
                (status.find() ? status.group(1) : head) + (head.contains("Retry-After") ? " with Retry-After" : ""),
                1,
                Integer::sum);
        LOCATION.matcher(head).results().forEach(id -> acknowledged.add(id.group(1)));
    }

    private static String peakMemory(UpProcess up) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + up.process().pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
                .findFirst()
                .orElseThrow();
    }
}
