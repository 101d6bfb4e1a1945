package orderup.spreadsheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellParsingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $16.98       | 16.98
            -$2.50       | -2.5
            $-2.50       | -2.5
            ($0.50)      | -0.5
            2.50-        | -2.5
            −2,5         | -2.5
            $1,190.00    | 1190
            1.250,00 €   | 1250
            1 234,5      | 1234.5
            CHF 1'234.50 | 1234.5
            Rs. 1,23,456 | 123456
            1.234.567    | 1234567
            0E-8         | 0
            1.25E+01     | 12.5
            0,125        | 0.125
            .5           | 0.5
            12,- €       | 12
            １２         | 12
            """)
    void aNumberSaysWhatItMeans(String cell, BigDecimal meant) {
        assertThat(new NumberParser().parse(cell)).isEqualByComparingTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "NaN", "about 3", "1,2,3", "3 4", "(3", "1e999999", "10%", "1.2.3,4"})
    void whatIsNoNumberIsRefused(String cell) {
        assertThatThrownBy(() -> new NumberParser().parse(cell)).isInstanceOf(BadCellException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026-03-07                        | 2026-03-07 null null
            2026/03/07 9:05                   | 2026-03-07 09:05 null
            2026-03-07T17:04:11.120Z          | 2026-03-07 17:04:11.120 Z
            2026-03-07 12:04:11 -0500         | 2026-03-07 12:04:11 -05:00
            7/3/26 12:02 AM                   | 2026-03-07 00:02 null
            07.03.2026 18.30                  | 2026-03-07 18:30 null
            07.03.26                          | 2026-03-07 null null
            7-Mar-26                          | 2026-03-07 null null
            Saturday, March 7th, 2026 at 6 pm | 2026-03-07 18:00 null
            7 de marzo de 2026 6:30 p. m.     | 2026-03-07 18:30 null
            18:30 07/03/2026                  | 2026-03-07 18:30 null
            2026年3月7日                       | 2026-03-07 null null
            20260307                          | 2026-03-07 null null
            46088.75                          | 2026-03-07 18:00 null
            1772903051                        | 2026-03-07 17:04:11 Z
            11:38:36 PM                       | null 23:38:36 null
            """)
    void datesAndTimesAreReadInTheirUsualSpellings(String cell, String meant) {
        DateTimeCell parsed = DateTimeCell.parse(cell);
        assertThat((parsed.day() == null ? null : parsed.day().date(true)) + " " + parsed.time() + " " + parsed.zone())
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Night", "12", "March 2026", "25:00", "13/13/2026", "99999999999999999999/1/1"})
    void whatIsNoDateIsNotTakenForOne(String cell) {
        assertThat(DateTimeCell.parse(cell)).isNull();
    }
}
