package orderup.staff.roster;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.LooseNames;
import orderup.spreadsheets.Row;
import orderup.spreadsheets.TableFile;
import orderup.staff.Objection;
import orderup.staff.Objections;
import org.jspecify.annotations.Nullable;

/** A roster in CSV, TSV or a workbook, with its columns under any of their usual names. */
final class RosterTable {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "si", "verdadero");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falso");

    private enum Column {
        FIRST_NAME("firstname first givenname forename nombre"),
        LAST_NAME("lastname last surname familyname apellido apellidos"),
        POSITION("position jobtitle job title puesto cargo"),
        AGE("age edad"),
        EMAIL("email emailaddress mail correo correoelectronico"),
        PHONE("phone phonenumber telephone mobile telefono"),
        ADDRESS("address streetaddress street direccion"),
        CITY("city town ciudad"),
        STATE("state province region estado provincia"),
        POSTCODE("postcode postalcode zip zipcode codigopostal"),
        ROLES("roles role rol"),
        ENABLED("enabled active activo");

        private final String keys;

        Column(String keys) {
            this.keys = keys;
        }

        String[] keys() {
            return keys.split(" ", -1);
        }
    }

    private static final Set<String> KEYS = Stream.of(Column.values())
            .flatMap(column -> Stream.of(column.keys()))
            .collect(Collectors.toSet());

    private final TableFile table;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Objections objections;

    RosterTable(Path file, @Nullable String encoding, Objections objections) {
        this.table = TableFile.open(file, KEYS::contains, encoding);
        this.objections = objections;
        for (Column column : Column.values()) {
            int place = table.column(column.keys());
            if (place >= 0) {
                places.put(column, place);
            }
        }
        if (!places.containsKey(Column.FIRST_NAME) || !places.containsKey(Column.LAST_NAME)) {
            throw objections.toRequest(
                    400, "no-name-columns", BadFileException.quote(String.join(", ", table.header())));
        }
    }

    void forEach(Consumer<RosterFiles.Numbered> each) {
        table.forEach(row -> each.accept(new RosterFiles.Numbered(row.number(), entry(row))));
    }

    private RosterEntry entry(Row row) {
        if (table.overflows(row)) {
            throw bad(row, objections.word("overflow"));
        }
        return new RosterEntry(
                cell(row, Column.FIRST_NAME),
                cell(row, Column.LAST_NAME),
                cell(row, Column.POSITION),
                age(row),
                cell(row, Column.EMAIL),
                cell(row, Column.PHONE),
                cell(row, Column.ADDRESS),
                cell(row, Column.CITY),
                cell(row, Column.STATE),
                cell(row, Column.POSTCODE),
                cell(row, Column.ROLES),
                enabled(row));
    }

    private String cell(Row row, Column column) {
        return row.get(places.getOrDefault(column, -1));
    }

    private @Nullable Integer age(Row row) {
        String age = cell(row, Column.AGE);
        if (!age.matches("(\\d{1,3}([.,]0{1,2})?)?")) {
            throw bad(row, "age " + BadFileException.quote(age) + " " + objections.word("age"));
        }
        return age.isEmpty() ? null : Integer.valueOf(age.replaceAll("[.,].*", ""));
    }

    private @Nullable Boolean enabled(Row row) {
        String word = LooseNames.fold(cell(row, Column.ENABLED));
        if (!word.isEmpty() && !YES.contains(word) && !NO.contains(word)) {
            throw bad(row, "enabled " + BadFileException.quote(word) + " " + objections.word("one-of", "true, false"));
        }
        return word.isEmpty() ? null : YES.contains(word);
    }

    private Objection bad(Row row, String reason) {
        return objections.toRequest(400, "row", row.number(), reason);
    }
}
