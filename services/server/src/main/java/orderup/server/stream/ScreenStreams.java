package orderup.server.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.Item;
import orderup.contracts.Order;
import orderup.contracts.OrderEvent;
import orderup.contracts.Restaurant;
import orderup.contracts.format.Json;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.access.Caller;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** The open streams, and the frames that they are sent. Each frame is encoded once, for all who get it. */
@Component
public class ScreenStreams {
    private static final int MOST = 2_000;

    private final Map<String, List<ScreenStream>> byRestaurant = new ConcurrentHashMap<>();
    private final Clock clock;
    private final RestaurantDirectory directory;

    public ScreenStreams(Clock clock, RestaurantDirectory directory) {
        this.directory = directory;
        this.clock = clock;
    }

    /**
     * What a stream starts from.
     *
     * @param recent the last few orders to leave the board, which can still be recalled
     * @param restaurant null if Kafka has been away since this process started
     * @param now the server's time, for screens whose own clock is wrong
     */
    record Snapshot(
            List<Order> orders,
            List<Order> recent,
            @Nullable Restaurant restaurant,
            @Nullable LocalDate today,
            Instant now) {}

    public ScreenStream connect(
            String restaurant, Caller caller, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (all().count() >= MOST) {
            throw HttpRefusal.unavailable("This server has its limit of " + MOST + " screens open.");
        }
        response.setContentType(MediaType.TEXT_EVENT_STREAM_VALUE + ";charset=UTF-8");
        response.setHeader("X-Accel-Buffering", "no");
        response.flushBuffer();
        return new ScreenStream(restaurant, caller, request.startAsync());
    }

    public void open(ScreenStream screen, List<Order> orders, List<Order> recent) {
        screen.send(frame("snapshot", snapshot(screen.restaurant(), orders, recent)));
        byRestaurant
                .computeIfAbsent(screen.restaurant(), id -> new CopyOnWriteArrayList<>())
                .add(screen);
    }

    /** Starts a restaurant's screens again from a snapshot, which makes no sound. */
    public void restart(String restaurant, List<Order> orders, List<Order> recent) {
        send(restaurant, "snapshot", () -> snapshot(restaurant, orders, recent));
    }

    /**
     * Sends the event's own fields, and under {@code update} the order after it with only the lines that changed. So
     * a screen needs no fold of its own, and a long order is not sent whole for each of its lines.
     */
    public void show(OrderEvent event, Order order, List<Item> changed) {
        send(order.restaurant(), event.eventName(), () -> {
            ObjectNode data = Json.MAPPER.valueToTree(event);
            data.putPOJO("update", order.withItems(changed)).put("onBoard", order.onBoard());
            return data;
        });
    }

    @EventListener
    void settingsChanged(Restaurant restaurant) {
        send(restaurant.id(), "restaurant", () -> restaurant);
    }

    /** The restaurants that somebody is watching. It also forgets the screens that have gone. */
    public Set<String> watched() {
        byRestaurant.values().forEach(screens -> screens.removeIf(ScreenStream::closed));
        return all().map(ScreenStream::restaurant).collect(Collectors.toSet());
    }

    public long count() {
        return all().filter(screen -> !screen.closed()).count();
    }

    public Stream<ScreenStream> all() {
        return byRestaurant.values().stream().flatMap(List::stream);
    }

    public void send(String restaurant, String name, Supplier<Object> data) {
        List<ScreenStream> screens = byRestaurant.getOrDefault(restaurant, List.of());
        if (!screens.isEmpty()) {
            byte[] frame = frame(name, data.get());
            screens.forEach(screen -> screen.send(frame));
        }
    }

    /** A graceful shutdown would otherwise wait for streams that never end. */
    @EventListener(ContextClosedEvent.class)
    void closeAll() {
        all().forEach(ScreenStream::close);
    }

    /** The business day that it is now. */
    @Nullable
    public LocalDate today(String restaurant) {
        return directory
                .find(restaurant)
                .map(known -> known.businessDayAt(clock.instant()))
                .orElse(null);
    }

    private Snapshot snapshot(String restaurant, List<Order> orders, List<Order> recent) {
        return new Snapshot(
                orders, recent, directory.find(restaurant).orElse(null), today(restaurant), clock.instant());
    }

    /** JSON has no raw line breaks, so nobody's text can end the frame. */
    private static byte[] frame(String name, Object data) {
        return ("event: " + name + "\ndata: " + Json.MAPPER.writeValueAsString(data) + "\n\n").getBytes(UTF_8);
    }
}
