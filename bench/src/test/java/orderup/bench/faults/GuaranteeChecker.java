package orderup.bench.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.bench.faults.RunHistory.Command;
import orderup.bench.faults.RunHistory.Duty;
import orderup.bench.faults.RunHistory.Observed;
import orderup.bench.faults.RunHistory.Recorded;
import orderup.bench.faults.RunHistory.Sighting;
import tools.jackson.databind.JsonNode;

/** Holds a history against the promises. It uses none of the services' code. */
final class GuaranteeChecker {
    static final String POISON = "poison-";

    final List<String> violations = new ArrayList<>();
    final Map<String, Integer> repeats = new TreeMap<>();
    int unknownThatTookEffect;

    private final RunHistory history;

    GuaranteeChecker(RunHistory history) {
        this.history = history;
        checkCommands();
        checkJournal();
        history.observers.forEach(this::checkObserver);
        checkAgreement();
        history.deadLetters.stream()
                .filter(orderId -> !orderId.startsWith(POISON))
                .forEach(orderId -> violations.add("A valid event of order " + orderId + " is a dead letter."));
    }

    private void checkCommands() {
        Map<String, Integer> effects = new HashMap<>();
        history.journal.forEach(recorded -> effects.merge(recorded.marker(), 1, Integer::sum));
        for (Command command : history.commands) {
            int events = Objects.requireNonNullElse(effects.remove(command.marker()), 0);
            boolean right = switch (command.outcome()) {
                case ACKNOWLEDGED -> events == command.events();
                case REFUSED -> events == 0;
                case UNKNOWN -> events == 0 || events == command.events();
            };
            if (!right) {
                violations.add(command + " caused " + events + " events.");
            }
            unknownThatTookEffect += command.outcome() == RunHistory.Outcome.UNKNOWN && events > 0 ? 1 : 0;
        }
        effects.keySet().forEach(marker -> violations.add("Nobody sent the command " + marker + "."));
    }

    private void checkJournal() {
        Map<String, List<Integer>> versions = new HashMap<>();
        history.journal.forEach(
                recorded -> versions.computeIfAbsent(recorded.event().orderId(), id -> new ArrayList<>())
                        .add(recorded.event().version()));
        versions.forEach((orderId, had) -> {
            if (!had.equals(IntStream.rangeClosed(1, had.size()).boxed().toList())) {
                violations.add("The ledger has the versions " + had + " of order " + orderId + ".");
            }
        });
    }

    private void checkObserver(Observed observer) {
        Map<String, Integer> reached = new HashMap<>(observer.baseline());
        Set<Sighting> seen = new HashSet<>();
        repeats.putIfAbsent(observer.name(), 0);
        for (Sighting sighting : observer.sightings()) {
            int last = reached.getOrDefault(sighting.orderId(), 0);
            if (!seen.add(sighting)) {
                repeats.merge(observer.name(), 1, Integer::sum);
                if (observer.duty() == Duty.NO_GAPS) {
                    violations.add(observer.name() + " was shown " + sighting + " twice.");
                }
            } else if (observer.duty() == Duty.EVERY_COOKED_LINE
                    ? sighting.version() < last
                    : sighting.version() != last + 1) {
                violations.add(observer.name() + " first saw " + sighting + " after version " + last + ".");
            }
            reached.merge(sighting.orderId(), sighting.version(), Math::max);
        }
        for (Recorded recorded : history.journal) {
            boolean owed = observer.duty() == Duty.EVERY_EVENT
                    || (observer.duty() == Duty.EVERY_COOKED_LINE && recorded.cooked());
            if (observer.duty() == Duty.NO_GAPS) {
                return;
            }
            if (!seen.remove(recorded.event()) && owed) {
                violations.add(observer.name() + " never saw " + recorded.event() + ".");
            }
        }
        seen.forEach(
                sighting -> violations.add(observer.name() + " saw " + sighting + ", which the ledger does not have."));
    }

    private void checkAgreement() {
        compare("The ledger", history.ledger, history.kitchen);
        Map<String, JsonNode> shown = new HashMap<>(history.kitchen);
        shown.values()
                .removeIf(order -> Set.of("served", "cancelled")
                                .contains(order.path("status").asString())
                        && !order.findValues("alerts").toString().contains("voided"));
        history.boards.forEach((name, board) -> compare(name, board, shown));
    }

    private void compare(String name, Map<String, JsonNode> has, Map<String, JsonNode> kitchen) {
        Stream.concat(has.keySet().stream(), kitchen.keySet().stream())
                .distinct()
                .filter(orderId -> !Objects.equals(has.get(orderId), kitchen.get(orderId)))
                .forEach(orderId -> violations.add(name + " and the kitchen disagree about order " + orderId + "."));
    }
}
