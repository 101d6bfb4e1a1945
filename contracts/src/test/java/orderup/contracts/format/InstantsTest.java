package orderup.contracts.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class InstantsTest {
    @Test
    void agreesWithTheJdkOnTimesAndOnEveryTypoInThem() {
        for (String time : List.of(
                "2026-03-07T17:04:11.120Z",
                "2024-02-29T23:59:50Z",
                "0001-01-01T00:00:00Z",
                "2026-12-31T24:00:00.000Z",
                "2016-12-31T23:59:60Z",
                "2026-03-07T17:04:11.120456Z",
                "2026-03-07T17:04:11+01:00")) {
            assertThat(Instants.parse(time)).isEqualTo(Instant.parse(time));
            for (int at = 0; at < time.length(); at++) {
                for (char typo : "0123456789+-:.TtZz/ ٣".toCharArray()) {
                    String text = time.substring(0, at) + typo + time.substring(at + 1);
                    assertThat(read(Instants::parse, text)).as(text).isEqualTo(read(Instant::parse, text));
                }
            }
        }
    }

    private static Optional<Instant> read(Function<String, Instant> parser, String text) {
        try {
            return Optional.of(parser.apply(text));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
