package orderup.platform.health;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskTest {
    @ParameterizedTest
    @CsvSource({"50, 100, OK", "9, 100, WARNING", "100, 4000, OK", "19, 4000, WARNING", "0.9, 4, WARNING", "1.5, 4, OK"
    })
    void aDiskIsNearlyFullByItsShareWithinLimits(double freeGiB, long totalGiB, Finding.Level level) {
        Finding finding = new Disk((long) (freeGiB * (1L << 30)), totalGiB << 30).finding();

        assertThat(finding.level()).isEqualTo(level);
        assertThat(finding.facts()).containsEntry("freeGiB", freeGiB);
    }
}
