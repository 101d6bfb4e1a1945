package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files that people open, edit and save again. */
class ReadableFilesTest {
    record Cook(String fullName, @Nullable String phone, int shifts, boolean active) {}

    private static final Format CSV = new CsvFormat();
    private static final List<Cook> COOKS = List.of(new Cook("Zoë, Jr.", "+1 555", -2, true));

    private static String text(Format format, List<Cook> cooks) throws IOException {
        return new String(Examples.file(format, Cook.class, cooks), UTF_8);
    }

    @Test
    void csvIsPlainCellsInWhichNoTextIsAFormula() throws IOException {
        assertThat(text(
                        CSV,
                        List.of(COOKS.get(0), new Cook("'t Hooft", "", 0, false), new Cook("a;=1", null, 1, true))))
                .isEqualTo("""
                        \uFEFFfullName,phone,shifts,active\r
                        "Zoë, Jr.",'+1 555,-2,true\r
                        't Hooft,',0,false\r
                        "a;=1",,1,true\r
                        """);
    }

    @Test
    void jsonIsOneArrayAndXmlOneDocument() throws IOException {
        assertThat(text(new JsonFormat(), COOKS)).isEqualTo("""
                [
                {"fullName":"Zoë, Jr.","phone":"+1 555","shifts":-2,"active":true}
                ]
                """);
        assertThat(text(new XmlFormat(), COOKS)).isEqualTo("""
                <?xml version="1.0" encoding="UTF-8"?>
                <records>
                <Cook><fullName>Zoë, Jr.</fullName><phone>+1 555</phone><shifts>-2</shifts><active>true</active></Cook>
                </records>
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fullName;phone;shifts;active\n  \nZoë, Jr.;+1 555;-2;TRUE",
                "Our cooks\n\nActive\tFull Name\tphone\tshifts\tage\rtrue\tZoë, Jr.\t+1 555\t -2 \t9\r\t\t\r\r",
                "sep=;\r\n\"full_name\";\"phone\";\"shifts\";\"active\"\r\n\"Zoë, Jr.\";\"+1 555\";\"-2\";\"true\";\r\n"
            })
    void csvIsReadAsSpreadsheetsSaveIt(String file) throws IOException {
        assertThat(Examples.readAll(CSV, Cook.class, file.getBytes(UTF_8))).isEqualTo(COOKS);
        assertThat(Examples.readAll(CSV, Cook.class, ("\uFEFF" + file).getBytes(StandardCharsets.UTF_16LE)))
                .isEqualTo(COOKS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tina,,many,true   | Record 2: 'shifts': 'many' is not a whole number of 32 bits
            Tina,,,true       | Record 2: 'shifts' is missing
            Tina,,1,true,oops | Record 2: it has more cells than the header
            """)
    void aBadRowIsNamed(String row, String message) {
        byte[] file = ("fullName,phone,shifts,active\nBob,,1,true\n" + row).getBytes(UTF_8);
        assertThatThrownBy(() -> Examples.readAll(CSV, Cook.class, file)).hasMessage(message);
    }

    @Test
    void aLegacyCodePageIsNotGuessedAt() {
        byte[] file = "fullName,shifts,active\nZoë,1,true\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Examples.readAll(CSV, Cook.class, file)).hasMessageContaining("not UTF-8");
    }
}
