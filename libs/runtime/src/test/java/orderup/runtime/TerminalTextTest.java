package orderup.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TerminalTextTest {
    @Test
    void aGuestsNameInAnyScriptIsPrintedAsItIs() {
        assertThat(TerminalText.safe("Zoë 汉堡 🍔 $1 \\n")).isEqualTo("Zoë 汉堡 🍔 $1 \\n");
    }

    @Test
    void aNoteCannotStartANewLineOrClearTheScreen() {
        assertThat(TerminalText.safe("a\r\nb\u2028\u001b[2J")).isEqualTo("a\\u000d\\u000ab\\u2028\\u001b[2J");
    }

    @Test
    void aNoteCannotReverseTheRestOfTheLine() {
        assertThat(TerminalText.safe("a" + Character.toString(0x202E) + "b")).isEqualTo("a\\u202eb");
    }
}
