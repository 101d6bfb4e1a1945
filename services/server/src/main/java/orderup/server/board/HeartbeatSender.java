package orderup.server.board;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import orderup.contracts.Order;
import orderup.messaging.inbox.Inbox;
import orderup.runtime.BackgroundWorker;
import orderup.server.stream.ScreenStream;
import orderup.server.stream.ScreenStreams;
import orderup.web.access.CredentialCheck;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Tells every screen, once a second, the time and whether what it shows can be trusted. Ends the streams of callers who
 * have lost their rights.
 */
@Component
class HeartbeatSender extends BackgroundWorker {
    private final ScreenStreams screens;
    private final Board board;
    private final BoardLiveness liveness;
    private final Inbox inbox;
    private final CredentialCheck callers;
    private final Clock clock;

    HeartbeatSender(
            ScreenStreams screens,
            Board board,
            BoardLiveness liveness,
            Inbox serverInbox,
            CredentialCheck callers,
            Clock clock) {
        super("heartbeat");
        this.callers = callers;
        this.screens = screens;
        this.board = board;
        this.liveness = liveness;
        this.inbox = serverInbox;
        this.clock = clock;
    }

    /** @param flagged the orders on this board that are held up behind a dead letter */
    record Heartbeat(Instant now, @Nullable LocalDate today, boolean live, List<String> flagged) {}

    Heartbeat of(String restaurant) {
        Set<String> waiting = inbox.heldOrders();
        List<String> flagged = waiting.isEmpty()
                ? List.of()
                : board.of(restaurant).stream()
                        .map(Order::id)
                        .filter(waiting::contains)
                        .toList();
        return new Heartbeat(clock.instant(), screens.today(restaurant), liveness.live(), flagged);
    }

    @Override
    protected void step() throws InterruptedException {
        screens.all().filter(screen -> !callers.stillValid(screen.caller())).forEach(ScreenStream::close);
        screens.watched().forEach(restaurant -> screens.send(restaurant, "heartbeat", () -> of(restaurant)));
        Thread.sleep(1_000);
    }
}
