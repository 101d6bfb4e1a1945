package orderup.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestaurantTest {
    private final Restaurant bobs = new Restaurant(
            "bobs", 1, "Bob's Burgers", "America/New_York", "USD", "US", "04:00", List.of("grill"), 300, 600);

    @ParameterizedTest
    @CsvSource({
        "2026-03-06T23:59:00-05:00, 2026-03-06",
        "2026-03-07T00:30:00-05:00, 2026-03-06",
        "2026-03-07T04:00:00-05:00, 2026-03-07",
        // The clocks go forward on 8 March and back on 1 November.
        "2026-03-08T03:59:59-04:00, 2026-03-07",
        "2026-03-08T04:00:00-04:00, 2026-03-08",
        "2026-11-01T01:30:00-04:00, 2026-10-31",
        "2026-11-01T01:30:00-05:00, 2026-10-31",
        "2026-11-01T03:59:59-05:00, 2026-10-31",
        "2026-11-01T04:00:00-05:00, 2026-11-01"
    })
    void anOrderAfterMidnightBelongsToTheEvening(OffsetDateTime time, LocalDate day) {
        assertThat(bobs.businessDayAt(time.toInstant())).isEqualTo(day);
    }
}
