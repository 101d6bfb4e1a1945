package orderup.kitchen.imports.orderfile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.contracts.format.Json;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A cell that lists modifiers. */
public final class ModifierCell {
    private static final int MOST = 50;
    private static final int LONGEST = 200;

    private ModifierCell() {}

    /** Splits at brackets, semicolons, bars, line breaks and commas, but for commas in parentheses or in a number. */
    public static List<String> split(String cell) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i <= cell.length(); i++) {
            char next = i < cell.length() ? cell.charAt(i) : '\n';
            depth = next == '(' ? depth + 1 : next == ')' ? Math.max(0, depth - 1) : depth;
            if ("[];|\n".indexOf(next) >= 0 || (next == ',' && depth == 0 && !betweenDigits(cell, i))) {
                names.add(cell.substring(start, i).strip());
                start = i + 1;
            }
        }
        return tidy(names.stream());
    }

    /** Our own exports list them in JSON. This puts one on each line, for {@link #lines}. */
    static String fromJson(String cell) {
        try {
            JsonNode list = Json.MAPPER.readTree(cell);
            return list.isArray()
                    ? list.valueStream()
                            .map(name -> name.asString("").replace("\0", ""))
                            .collect(Collectors.joining("\n"))
                    : cell;
        } catch (JacksonException e) {
            return cell;
        }
    }

    static List<String> lines(String cell) {
        return tidy(cell.lines());
    }

    private static List<String> tidy(Stream<String> names) {
        return names.filter(name -> !name.isBlank())
                .limit(MOST)
                .map(name -> RowCells.cut(name, LONGEST))
                .toList();
    }

    private static boolean betweenDigits(String cell, int at) {
        return at > 0
                && at + 1 < cell.length()
                && Character.isDigit(cell.charAt(at - 1))
                && Character.isDigit(cell.charAt(at + 1));
    }
}
