package orderup.contracts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/**
 * A restaurant, as every service knows it.
 *
 * @param version grows with each change to it, its menu or its specials
 * @param dayStartsAt the local time, as {@code HH:mm}, at which one business day gives way to the next
 * @param stations at least one; the first is the default
 * @param warnAfterSeconds the age at which a ticket's timer turns yellow
 * @param lateAfterSeconds the age at which it turns red
 */
public record Restaurant(
        String id,
        int version,
        String name,
        String timeZone,
        String currency,
        String country,
        String dayStartsAt,
        List<String> stations,
        int warnAfterSeconds,
        int lateAfterSeconds) {

    /** Compares clock faces, not elapsed hours, so a night when the clocks change is still one night. */
    public LocalDate businessDayAt(Instant instant) {
        LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.of(timeZone));
        boolean lastNight = local.toLocalTime().isBefore(LocalTime.parse(dayStartsAt));
        return local.toLocalDate().minusDays(lastNight ? 1 : 0);
    }

    /** The station whose screen shows a line that is routed here: that one, or the default if there is none such. */
    public String stationFor(String routedTo) {
        return stations.stream().filter(routedTo::equalsIgnoreCase).findFirst().orElse(stations.get(0));
    }
}
