package orderup.bench.speed;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The values measured in all rounds, by name. */
final class Measurements {
    private final Map<String, List<Double>> byName = new LinkedHashMap<>();

    void add(String name, double value) {
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
        System.err.printf(Locale.ROOT, "%tT  %-58s %,10.2f%n", LocalTime.now(ZoneId.systemDefault()), name, value);
    }

    /** Returns NaN if nothing was measured under this name. */
    double median(String name) {
        List<Double> sorted =
                byName.getOrDefault(name, List.of()).stream().sorted().toList();
        return sorted.isEmpty()
                ? Double.NaN
                : (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    double ratio(String name, String over) {
        return median(name) / median(over);
    }

    void print() {
        System.out.printf("%n%-58s %10s %10s %10s %7s%n", "", "median", "least", "most", "rounds");
        byName.forEach((name, values) -> System.out.printf(
                Locale.ROOT,
                "%-58s %,10.2f %,10.2f %,10.2f %7d%n",
                name,
                median(name),
                Collections.min(values),
                Collections.max(values),
                values.size()));
    }
}
