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

/** Dates one file's rows. It observes them all, then settles whether the day or the month is first. */
final class DateResolver {
    /** As Square labels them. */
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

    private static final DateTimeCell NOTHING = new DateTimeCell(null, null, null);
    private static final int MOST_REMEMBERED = 100_000;

    private final Restaurant restaurant;
    private final ReadOptions options;
    private final ZoneId home;
    private final LocalTime dayStarts;
    private final Map<String, DateTimeCell> stamps = new HashMap<>();
    private final Map<String, Optional<ZoneId>> zones = new LinkedHashMap<>();
    private final Witness dayFirst = new Witness();
    private final Witness monthFirst = new Witness();
    private final Witness either = new Witness();
    private boolean dated;
    private boolean timed;
    private boolean readDayFirst;

    /**
     * When a row was sold.
     *
     * @param at null without a time of day
     */
    record When(LocalDate businessDay, @Nullable Instant at) {}

    /** How many dates speak for one reading, and the first of them. */
    private static final class Witness {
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
        home = ZoneId.of(restaurant.timeZone());
        dayStarts = LocalTime.parse(restaurant.dayStartsAt());
    }

    /** Returns the row's day as it is written, if any. */
    Optional<DateTimeCell.WrittenDate> observe(RowCells cells) {
        DateTimeCell.WrittenDate found = null;
        for (OrderField field : List.of(OrderField.BUSINESS_DAY, OrderField.DATE, OrderField.TIME)) {
            DateTimeCell stamp = stamp(cells, field);
            // A spreadsheet adds midnight to a plain date, which would move it to the business day before.
            timed |= stamp.time() != null && !isBareMidnight(stamp);
            DateTimeCell.WrittenDate day = stamp.day();
            if (day != null) {
                found = day;
                dated = true;
                if (!day.certain() && day.first() != day.second()) {
                    (day.first() > 12 ? dayFirst : day.second() > 12 ? monthFirst : either).add(cells, field);
                }
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean isBareMidnight(DateTimeCell stamp) {
        return (stamp.zone() == null || ZoneOffset.UTC.equals(stamp.zone())) && LocalTime.MIDNIGHT.equals(stamp.time());
    }

    void settle() {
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
                    + " does not fit --date-order " + order(chosen) + ".");
        }
        if (chosen == null && either.count > 0 && dayFirst.count + monthFirst.count == 0 && !options.forReplay()) {
            throw BadFileException.because("Nothing in the file shows whether " + either.first
                    + " has the day or the month first. Add --date-order day-first or --date-order month-first.");
        }
        readDayFirst = chosen == null ? dayFirst.count > 0 : chosen;
    }

    When when(RowCells cells) {
        DateTimeCell date = readable(cells, OrderField.DATE);
        DateTimeCell clock = readable(cells, OrderField.TIME);
        DateTimeCell.WrittenDate business =
                readable(cells, OrderField.BUSINESS_DAY).day();
        DateTimeCell.WrittenDate calendar = clock.day() == null ? date.day() : clock.day();
        DateTimeCell withTime = clock.time() == null ? date : clock;
        LocalTime time = timed ? withTime.time() : null;
        LocalDate given = business != null ? business.date(readDayFirst) : dated ? null : options.date();
        LocalDate day = calendar == null ? given : calendar.date(readDayFirst);
        if (day == null) {
            throw new BadCellException("it has no date");
        }
        if (time == null) {
            return new When(given == null ? day : given, null);
        }
        Instant at = day.plusDays(calendar == null && time.isBefore(dayStarts) ? 1 : 0)
                .atTime(time)
                .atZone(withTime.zone() == null ? zone(cells.get(OrderField.TIME_ZONE)) : withTime.zone())
                .toInstant();
        return new When(given == null ? restaurant.businessDayAt(at) : given, at);
    }

    /** Whether it is in the small hours, when a till that starts its numbers at midnight uses them a second time. */
    boolean isAfterMidnight(When when) {
        return when.at() != null && LocalDate.ofInstant(when.at(), home).isAfter(when.businessDay());
    }

    void explain(List<String> notes) {
        if (!dated) {
            notes.add("The file has no dates, so all of it is on " + options.date() + ".");
        } else if (options.date() != null && !options.forReplay()) {
            notes.add("The file has dates of its own, so --date was not used.");
        }
        Witness proof = readDayFirst ? dayFirst : monthFirst;
        if (proof.count > 0) {
            notes.add("Dates are " + order(readDayFirst) + ", as " + proof.count + " of them show, such as "
                    + proof.first + "."
                    + (either.count == 0
                            ? ""
                            : " Those that could be either were read the same way: " + either.count + "."));
        } else if (either.count > 0) {
            notes.add("Dates were read " + order(readDayFirst) + ".");
        }
        zones.forEach((label, zone) ->
                notes.add(zone.map(known -> "Times marked " + BadFileException.quote(label) + " are in " + known + ".")
                        .orElse("The zone " + BadFileException.quote(label)
                                + " is not known, so its times were read as the restaurant's.")));
        notes.add(
                timed
                        ? "Times that name no zone are in " + home + ", and a business day starts at " + dayStarts + "."
                        : "The file has no times of day, so each date is a business day.");
    }

    private static String order(boolean dayFirst) {
        return dayFirst ? "day-first" : "month-first";
    }

    private DateTimeCell readable(RowCells cells, OrderField field) {
        DateTimeCell stamp = stamp(cells, field);
        if (cells.has(field) && stamp.equals(NOTHING)) {
            throw new BadCellException(BadFileException.quote(cells.get(field)) + " is not a "
                    + (field == OrderField.TIME ? "time" : "date"));
        }
        return stamp;
    }

    private DateTimeCell stamp(RowCells cells, OrderField field) {
        if (!cells.has(field)) {
            return NOTHING;
        }
        if (stamps.size() > MOST_REMEMBERED) {
            stamps.clear();
        }
        String cell = RowCells.cut(cells.get(field), 100);
        return stamps.computeIfAbsent(cell, text -> Objects.requireNonNullElse(DateTimeCell.parse(text), NOTHING));
    }

    private ZoneId zone(String label) {
        if (label.isEmpty()) {
            return home;
        }
        if (zones.size() > 50) {
            throw BadFileException.because(
                    "The file names more than 50 time zones. Leave their column out with --map timeZone=.");
        }
        return zones.computeIfAbsent(label, DateResolver::lookUp).orElse(home);
    }

    /** By label, by id, or by city. */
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
