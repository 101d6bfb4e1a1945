package orderup.app.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import orderup.runtime.TerminalText;
import tools.jackson.databind.JsonNode;

/** Prints how an imported file was read: which columns were used, and which rows were skipped. */
final class ImportPrinter {
    private ImportPrinter() {}

    static void printReading(JsonNode answer) {
        answer.path("reading").forEach(sentence -> printLine(sentence.asString()));
        printLine("Columns: "
                + answer.path("columns")
                        .propertyStream()
                        .map(column ->
                                column.getKey() + " = " + column.getValue().asString())
                        .collect(Collectors.joining(", "))
                + ".");
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (JsonNode skipped : answer.path("skipped")) {
            rows.computeIfAbsent(skipped.path("reason").asString(), reason -> new ArrayList<>())
                    .add(skipped.path("row").asString());
        }
        rows.forEach((reason, numbers) -> printLine(
                "Skipped " + count(numbers.size(), "row") + " (" + reason + "): " + String.join(", ", numbers) + "."));
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    static void printLine(String line) {
        System.out.println(TerminalText.safe(line));
    }
}
