package orderup.web.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import orderup.contracts.SoldItem;
import org.junit.jupiter.api.Test;

class RedactionTest {
    @Test
    void theGuestAndEveryNoteAreRemovedAtAnyDepth() {
        assertThat(Redaction.of("""
                {"guest":"Teddy","table":"4","order":{"items":[{"name":"note","note":"no onion"}]}}""")).isEqualTo("""
                {"guest":null,"table":"4","order":{"items":[{"name":"note","note":null}]}}""");
    }

    @Test
    void numbersAndListsStayAsTheyWereWritten() {
        String json = """
                {"quantity":5.50,"large":1E+2,"modifiers":["guest","note"],"note":null}""";

        assertThat(Redaction.of(json)).isEqualTo(json);
    }

    @Test
    void aRecordLosesItsNoteAndNothingElse() {
        var price = new BigDecimal("5.50");
        var sold = new SoldItem("Fries", BigDecimal.ONE, price, List.of("salt"), "for Teddy");

        assertThat(Redaction.of(sold, SoldItem.class))
                .isEqualTo(new SoldItem("Fries", BigDecimal.ONE, price, List.of("salt"), null));
    }
}
