package orderup.ledger.history;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tools.jackson.databind.JsonNode;

@Controller
@RequestMapping("/r/{restaurant}/history")
@Needs(Permission.MANAGE)
class HistoryPages {
    private static final int PAGE_SIZE = 50;

    private final OrderHistory history;
    private final RestaurantDirectory directory;

    HistoryPages(OrderHistory history, RestaurantDirectory directory) {
        this.history = history;
        this.directory = directory;
    }

    /** One event on an order's timeline. */
    record TimelineEvent(@Nullable Instant at, String type, String what, String who, String reason) {
        static TimelineEvent of(JsonNode event) {
            Stream<String> items = Stream.concat(
                            Stream.of(event.path("item")),
                            event.path("items").valueStream().map(item -> item.path("name")))
                    .filter(JsonNode::isString)
                    .map(JsonNode::asString);
            return new TimelineEvent(
                    event.has("at") ? Instant.parse(event.path("at").asString()) : null,
                    event.path("type").asString(),
                    items.collect(Collectors.joining(", ")),
                    Stream.of("cook", "server", "by")
                            .map(field -> event.path(field).asString(""))
                            .collect(Collectors.joining()),
                    event.path("reason").asString(""));
        }
    }

    @GetMapping
    String search(
            @PathVariable String restaurant,
            @RequestParam @Nullable LocalDate from,
            @RequestParam @Nullable LocalDate to,
            @RequestParam(defaultValue = "") String q,
            @RequestParam @Nullable String cursor,
            Locale locale,
            Model model) {
        model.addAttribute("formatter", PageFormatter.of(directory, restaurant, locale))
                .addAttribute("from", Objects.toString(from, ""))
                .addAttribute("to", Objects.toString(to, ""))
                .addAttribute("q", q)
                .addAttribute("page", history.search(restaurant, DayRange.between(from, to), q, cursor, PAGE_SIZE));
        return "ledger/history";
    }

    @GetMapping("/{id}")
    String timeline(@PathVariable String restaurant, @PathVariable String id, Locale locale, Model model) {
        OrderHistory.OrderWithEvents recorded = history.get(restaurant, id);
        model.addAttribute("formatter", PageFormatter.of(directory, restaurant, locale))
                .addAttribute("entry", recorded.entry())
                .addAttribute("order", recorded.entry().order())
                .addAttribute(
                        "timeline",
                        recorded.events().stream().map(TimelineEvent::of).toList());
        return "ledger/order";
    }
}
