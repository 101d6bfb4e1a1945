package orderup.runtime.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskSpaceTest {
    @ParameterizedTest
    @CsvSource({"50, 100, OK", "9, 100, WARNING", "100, 4000, OK", "19, 4000, WARNING", "0.9, 4, WARNING", "1.5, 4, OK"
    })
    void aDiskIsNearlyFullByItsShareWithinLimits(double freeGiB, long totalGiB, CheckResult.Level level) {
        CheckResult result = new DiskSpace((long) (freeGiB * (1L << 30)), totalGiB << 30).result();

        assertThat(result.level()).isEqualTo(level);
        assertThat(result.facts()).containsEntry("freeGiB", freeGiB);
    }
}
