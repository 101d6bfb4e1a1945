package orderup.system.screens;

import static orderup.system.screens.TwoStations.GRILLED;
import static orderup.system.screens.TwoStations.withStations;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.ScreenActions.count;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.Concurrently;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Checks that the screens' memory does not grow. It runs only when it is named, as docs/screens.md describes. */
class ScreenSoak {
    @RegisterExtension
    final Browser browser = new Browser();

    private record PageMemory(long heapKb, long nodes) {}

    @Test
    void screensLeftOpenThroughFiveThousandOrdersDoNotGrow() {
        RestaurantClient client = withStations();
        List<Page> screens = Stream.of("/station", "/expo", "/serve", "/order", "/guests")
                .map(name -> TestPeople.signIn(browser, client, Role.MANAGER, name))
                .toList();
        serve(client, 500);
        List<PageMemory> before = screens.stream().map(ScreenSoak::memory).toList();

        serve(client, 5_000);

        for (int i = 0; i < screens.size(); i++) {
            PageMemory after = memory(screens.get(i));
            System.out.println("Memory of " + screens.get(i).title() + ": " + before.get(i) + " then " + after);
            assertThat(after.heapKb()).isLessThan(before.get(i).heapKb() + 500);
            assertThat(after.nodes()).isLessThan(before.get(i).nodes() + 200);
        }
    }

    private static void serve(RestaurantClient client, int orders) {
        Concurrently.times(
                4,
                n -> IntStream.range(0, orders / 4)
                        .map(i -> client.placeCookAndServe(GRILLED).size())
                        .sum());
        eventually(() -> assertThat(client.board()).isEmpty());
    }

    private static PageMemory memory(Page page) {
        count(page.locator(".ticket, .numbers li, .open-order:visible"), 0);
        CDPSession tools = page.context().newCDPSession(page);
        tools.send("HeapProfiler.collectGarbage");
        tools.send("HeapProfiler.collectGarbage");
        return new PageMemory(
                tools.send("Runtime.getHeapUsage").get("usedSize").getAsLong() / 1024,
                tools.send("Memory.getDOMCounters").get("nodes").getAsLong());
    }
}
