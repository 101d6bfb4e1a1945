package orderup.kitchen.imports.orderfile;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import orderup.contracts.Restaurant;
import orderup.spreadsheets.BadCellException;
import orderup.spreadsheets.BadFileException;
import orderup.spreadsheets.DateTimeCell;
import orderup.spreadsheets.LooseNames;
import org.jspecify.annotations.Nullable;

/**
 * Works out the business day and the time of each row of one file. First call {@link #observe} for every row, then
 * {@link #chooseDateOrder}, and then {@link #resolve}.
 */
final class DateResolver {
    /** The names that Square's exports give to time zones. */
    private static final Map<String, String> ZONE_LABELS = Map.ofEntries(
            Map.entry("Eastern Time (US & Canada)", "America/New_York"),
            Map.entry("Central Time (US & Canada)", "America/Chicago"),
            Map.entry("Mountain Time (US & Canada)", "America/Denver"),
            Map.entry("Pacific Time (US & Canada)", "America/Los_Angeles"),
            Map.entry("Atlantic Time (Canada)", "America/Halifax"),
            Map.entry("Arizona", "America/Phoenix"),
            Map.entry("Alaska", "America/Anchorage"),
            Map.entry("Hawaii", "Pacific/Honolulu"),
            Map.entry("Edinburgh", "Europe/London"));

    private static final DateTimeCell EMPTY = new DateTimeCell(null, null, null);
    private static final int MAX_CACHED_CELLS = 100_000;

    private final Restaurant restaurant;
    private final ReadOptions options;
    private final ZoneId restaurantZone;
    private final LocalTime dayStarts;
    private final Map<String, DateTimeCell> parsedCells = new HashMap<>();
    private final Map<String, Optional<ZoneId>> zones = new LinkedHashMap<>();
    private final DateOrderEvidence dayFirst = new DateOrderEvidence();
    private final DateOrderEvidence monthFirst = new DateOrderEvidence();
    private final DateOrderEvidence ambiguous = new DateOrderEvidence();
    private boolean dated;
    private boolean timed;
    private boolean readDayFirst;

    /**
     * When a row was sold.
     *
     * @param at null if the file has no time of day
     */
    record SaleTime(LocalDate businessDay, @Nullable Instant at) {}

    /** Counts the dates that support one order of day and month, and keeps the first as an example for messages. */
    private static final class DateOrderEvidence {
        long count;
        String first = "";

        void add(RowCells cells, OrderField field) {
            if (count++ == 0) {
                first = BadFileException.quote(cells.get(field)) + " in row " + cells.row();
            }
        }
    }

    DateResolver(Restaurant restaurant, ReadOptions options) {
        this.restaurant = restaurant;
        this.options = options;
        restaurantZone = ZoneId.of(restaurant.timeZone());
        dayStarts = LocalTime.parse(restaurant.dayStartsAt());
    }

    /** Notes what the row shows about the file's dates. Returns the row's date as it is written, if it has one. */
    Optional<DateTimeCell.WrittenDate> observe(RowCells cells) {
        DateTimeCell.WrittenDate found = null;
        for (OrderField field : List.of(OrderField.BUSINESS_DAY, OrderField.DATE, OrderField.TIME)) {
            DateTimeCell dateTime = parseCell(cells, field);
            // Spreadsheets add midnight to a plain date. If that counted as a time of day, the sale would move to the
            // previous business day.
            timed |= dateTime.time() != null && !isBareMidnight(dateTime);
            DateTimeCell.WrittenDate day = dateTime.day();
            if (day != null) {
                found = day;
                dated = true;
                if (!day.certain() && day.first() != day.second()) {
                    (day.first() > 12 ? dayFirst : day.second() > 12 ? monthFirst : ambiguous).add(cells, field);
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean isBareMidnight(DateTimeCell dateTime) {
        return (dateTime.zone() == null || ZoneOffset.UTC.equals(dateTime.zone()))
                && LocalTime.MIDNIGHT.equals(dateTime.time());
    }

    /** Decides whether the day or the month comes first, or refuses the file if that is not possible. */
    void chooseDateOrder() {
        if (!dated && options.date() == null) {
            throw BadFileException.because(
                    "The file has no dates that can be read. Say which day it is with --date 2026-03-07,"
                            + " or name the column with --map date=COLUMN.");
        }
        if (dayFirst.count > 0 && monthFirst.count > 0) {
            throw BadFileException.because("The dates contradict one another, so no --date-order fits: "
                    + dayFirst.first + " has the day first, and " + monthFirst.first + " the month.");
        }
        Boolean chosen = options.dayFirst();
        if (chosen != null && (chosen ? monthFirst : dayFirst).count > 0) {
            throw BadFileException.because("The date " + (chosen ? monthFirst : dayFirst).first
                    + " does not fit --date-order " + dateOrderName(chosen) + ".");
        }
        if (chosen == null && ambiguous.count > 0 && dayFirst.count + monthFirst.count == 0 && !options.forReplay()) {
            throw BadFileException.because("Nothing in the file shows whether " + ambiguous.first
                    + " has the day or the month first. Add --date-order day-first or --date-order month-first.");
        }
        readDayFirst = chosen == null ? dayFirst.count > 0 : chosen;
    }

    SaleTime resolve(RowCells cells) {
        DateTimeCell date = parseOrSkipRow(cells, OrderField.DATE);
        DateTimeCell timeCell = parseOrSkipRow(cells, OrderField.TIME);
        DateTimeCell.WrittenDate business =
                parseOrSkipRow(cells, OrderField.BUSINESS_DAY).day();
        DateTimeCell.WrittenDate calendar = timeCell.day() == null ? date.day() : timeCell.day();
        DateTimeCell withTime = timeCell.time() == null ? date : timeCell;
        LocalTime time = timed ? withTime.time() : null;
        LocalDate given = business != null ? business.date(readDayFirst) : dated ? null : options.date();
        LocalDate day = calendar == null ? given : calendar.date(readDayFirst);
        if (day == null) {
            throw new BadCellException("it has no date");
        }
        if (time == null) {
            return new SaleTime(given == null ? day : given, null);
        }
        Instant at = day.plusDays(calendar == null && time.isBefore(dayStarts) ? 1 : 0)
                .atTime(time)
                .atZone(withTime.zone() == null ? zone(cells.get(OrderField.TIME_ZONE)) : withTime.zone())
                .toInstant();
        return new SaleTime(given == null ? restaurant.businessDayAt(at) : given, at);
    }

    /**
     * Whether the sale was after midnight, but before the end of its business day. A till that restarts its order
     * numbers at midnight then uses a number twice in one business day.
     */
    boolean isAfterMidnight(SaleTime when) {
        return when.at() != null
                && LocalDate.ofInstant(when.at(), restaurantZone).isAfter(when.businessDay());
    }

    void addNotes(List<String> notes) {
        if (!dated) {
            notes.add("The file has no dates, so all of it is on " + options.date() + ".");
        } else if (options.date() != null && !options.forReplay()) {
            notes.add("The file has dates of its own, so --date was not used.");
        }
        DateOrderEvidence evidence = readDayFirst ? dayFirst : monthFirst;
        if (evidence.count > 0) {
            notes.add("Dates are " + dateOrderName(readDayFirst) + ", as " + evidence.count + " of them show, such as "
                    + evidence.first + "."
                    + (ambiguous.count == 0
                            ? ""
                            : " Those that could be either were read the same way: " + ambiguous.count + "."));
        } else if (ambiguous.count > 0) {
            notes.add("Dates were read " + dateOrderName(readDayFirst) + ".");
        }
        zones.forEach((label, zone) ->
                notes.add(zone.map(known -> "Times marked " + BadFileException.quote(label) + " are in " + known + ".")
                        .orElse("The zone " + BadFileException.quote(label)
                                + " is not known, so its times were read as the restaurant's.")));
        notes.add(
                timed
                        ? "Times that name no zone are in " + restaurantZone + ", and a business day starts at "
                                + dayStarts + "."
                        : "The file has no times of day, so each date is a business day.");
    }

    private static String dateOrderName(boolean dayFirst) {
        return dayFirst ? "day-first" : "month-first";
    }

    private DateTimeCell parseOrSkipRow(RowCells cells, OrderField field) {
        DateTimeCell dateTime = parseCell(cells, field);
        if (cells.has(field) && dateTime.equals(EMPTY)) {
            throw new BadCellException(BadFileException.quote(cells.get(field)) + " is not a "
                    + (field == OrderField.TIME ? "time" : "date"));
        }
        return dateTime;
    }

    private DateTimeCell parseCell(RowCells cells, OrderField field) {
        if (!cells.has(field)) {
            return EMPTY;
        }
        if (parsedCells.size() > MAX_CACHED_CELLS) {
            parsedCells.clear();
        }
        String cell = RowCells.truncate(cells.get(field), 100);
        return parsedCells.computeIfAbsent(cell, text -> Objects.requireNonNullElse(DateTimeCell.parse(text), EMPTY));
    }

    private ZoneId zone(String label) {
        if (label.isEmpty()) {
            return restaurantZone;
        }
        if (zones.size() > 50) {
            throw BadFileException.because(
                    "The file names more than 50 time zones. Leave their column out with --map timeZone=.");
        }
        return zones.computeIfAbsent(label, DateResolver::lookUp).orElse(restaurantZone);
    }

    /** Finds a time zone by Square's name for it, by its id, or by its city. */
    private static Optional<ZoneId> lookUp(String label) {
        String key = LooseNames.key(label);
        return Stream.concat(
                        ZONE_LABELS.entrySet().stream()
                                .filter(known -> LooseNames.key(known.getKey()).equals(key))
                                .map(Map.Entry::getValue),
                        ZoneId.getAvailableZoneIds().stream()
                                .sorted()
                                .filter(id -> id.equalsIgnoreCase(label)
                                        || (!id.contains("GMT")
                                                && LooseNames.key(id.substring(id.lastIndexOf('/') + 1))
                                                        .equals(key))))
                .findFirst()
                .map(ZoneId::of);
    }
}
