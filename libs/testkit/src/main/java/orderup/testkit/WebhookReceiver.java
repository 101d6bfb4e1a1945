package orderup.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToIntFunction;
import orderup.contracts.format.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A webhook receiver on loopback, which keeps every call. */
public final class WebhookReceiver implements AutoCloseable {
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private volatile ToIntFunction<Call> status = call -> 204;
    private volatile CountDownLatch answering = new CountDownLatch(0);

    public record Call(String path, HttpHeaders headers, String body) {
        public JsonNode json() {
            return Json.MAPPER.readTree(body);
        }

        public @Nullable String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        public String orderId() {
            return json().path("subject").asString();
        }

        public int version() {
            return json().path("orderversion").asInt();
        }
    }

    public WebhookReceiver() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** Sets the function that chooses each response's status. A redirect leads to {@code /moved} on this receiver. */
    public void answerWith(ToIntFunction<Call> status) {
        this.status = status;
    }

    /** Accepts calls, but leaves them unanswered until {@link #resume}. */
    public void stall() {
        answering = new CountDownLatch(1);
    }

    public void resume() {
        answering.countDown();
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    /** The versions of this order in the calls so far, including repeats. */
    public List<Integer> versions(JsonNode order) {
        return versions(order.path("id").asString());
    }

    public List<Integer> versions(String orderId) {
        return calls.stream()
                .filter(call -> call.orderId().equals(orderId))
                .map(Call::version)
                .toList();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            var call = new Call(
                    exchange.getRequestURI().getPath(),
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            int code = status.applyAsInt(call);
            calls.add(call);
            answering.await();
            exchange.getResponseHeaders().set("Location", "/moved");
            exchange.sendResponseHeaders(code, -1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        resume();
        server.stop(0);
        threads.shutdownNow();
    }
}
