package orderup.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import orderup.contracts.format.Json;
import tools.jackson.databind.JsonNode;

/** An open stream of server-sent events, which keeps everything that it has received. */
public final class EventStream implements AutoCloseable {
    public record Frame(String name, JsonNode data) {}

    private final List<Frame> frames = new CopyOnWriteArrayList<>();
    private final InputStream body;
    private volatile boolean ended;

    public EventStream(RestaurantClient restaurant) {
        try {
            var response = Http.CLIENT.send(
                    restaurant
                            .http()
                            .request(restaurant.path("/stream"))
                            .header("Accept", "text/event-stream")
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            assertThat(response.statusCode()).isEqualTo(200);
            assertThat(response.headers().firstValue("Content-Type").orElse("")).startsWith("text/event-stream");
            body = response.body();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        var reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
    }

    private void read() {
        try (var lines = new BufferedReader(new InputStreamReader(body, UTF_8))) {
            String name = "";
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("event: ")) {
                    name = line.substring(7);
                } else if (line.startsWith("data: ")) {
                    frames.add(new Frame(name, Json.MAPPER.readTree(line.substring(6))));
                }
            }
            ended = true;
        } catch (IOException e) {
            ended = true;
        }
    }

    /** The names of the snapshots and order events that have arrived so far. */
    public List<String> names() {
        return frames.stream()
                .map(Frame::name)
                .filter(name -> !Set.of("heartbeat", "restaurant").contains(name))
                .toList();
    }

    public List<JsonNode> all(String name) {
        return frames.stream()
                .filter(frame -> frame.name().equals(name))
                .map(Frame::data)
                .toList();
    }

    /** Whether the last heartbeat said that the board is up to date. */
    public boolean live() {
        List<JsonNode> beats = all("heartbeat");
        return !beats.isEmpty() && beats.get(beats.size() - 1).path("live").asBoolean();
    }

    public boolean ended() {
        return ended;
    }

    @Override
    public void close() throws IOException {
        body.close();
    }
}
