package orderup.bench.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import tools.jackson.databind.JsonNode;

/** All that was written down in a run, from outside the services. */
final class RunHistory {
    enum Outcome {
        ACKNOWLEDGED,
        REFUSED,
        UNKNOWN
    }

    /** A command, whose marker shows in each of the events that it is meant to cause. */
    record Command(String marker, Outcome outcome, int events) {}

    /** An event's place in its order. */
    record Sighting(String orderId, int version) {}

    record Recorded(Sighting event, boolean cooked, String marker) {}

    /** What an observer is meant to see. */
    enum Duty {
        EVERY_EVENT,
        EVERY_COOKED_LINE,
        /** A screen, from one snapshot on: whatever it sees comes without gaps, and once. */
        NO_GAPS
    }

    /** The baseline holds the versions that the observer was given whole, and so need not see. */
    record Observed(String name, Duty duty, Map<String, Integer> baseline, Queue<Sighting> sightings) {}

    final Queue<Command> commands = new ConcurrentLinkedQueue<>();
    final Queue<Observed> observers = new ConcurrentLinkedQueue<>();

    // Asked for at the end.
    final Queue<Recorded> journal = new ConcurrentLinkedQueue<>();
    final Map<String, JsonNode> kitchen = new ConcurrentHashMap<>();
    final Map<String, JsonNode> ledger = new ConcurrentHashMap<>();
    final Map<String, Map<String, JsonNode>> boards = new ConcurrentHashMap<>();
    final List<String> deadLetters = new ArrayList<>();

    Observed observer(String name, Duty duty) {
        var observed = new Observed(name, duty, new ConcurrentHashMap<>(), new ConcurrentLinkedQueue<>());
        observers.add(observed);
        return observed;
    }
}
