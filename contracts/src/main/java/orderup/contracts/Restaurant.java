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
 * @param version grows with each change to the restaurant, its menu or its specials
 * @param dayStartsAt the local time, as {@code HH:mm}, at which a new business day starts
 * @param stations at least one. The first is the default.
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

    /**
     * The business day of an instant. It compares local times and not elapsed hours, so a night in which the clocks
     * change still belongs to one day.
     */
    public LocalDate businessDayAt(Instant instant) {
        LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.of(timeZone));
        boolean lastNight = local.toLocalTime().isBefore(LocalTime.parse(dayStartsAt));
        return local.toLocalDate().minusDays(lastNight ? 1 : 0);
    }

    /**
     * The station whose screen shows a line with this routing. It is the station of that name, or the default if there
     * is no such station.
     */
    public String stationFor(String routedTo) {
        return stations.stream().filter(routedTo::equalsIgnoreCase).findFirst().orElse(stations.get(0));
    }
}
