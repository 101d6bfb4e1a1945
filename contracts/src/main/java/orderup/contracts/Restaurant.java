package orderup.contracts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;

/**
 * A restaurant, as every service knows it.
 *
 * @param version grows with each change
 * @param dayStartsAt the local time, as {@code HH:mm}, at which one business day gives way to the next
 */
public record Restaurant(
        String id, int version, String name, String timeZone, String currency, String country, String dayStartsAt) {

    /** Compares clock faces, not elapsed hours, so a night when the clocks change is still one night. */
    public LocalDate businessDayAt(Instant instant) {
        LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.of(timeZone));
        boolean lastNight = local.toLocalTime().isBefore(LocalTime.parse(dayStartsAt));
        return local.toLocalDate().minusDays(lastNight ? 1 : 0);
    }
}
