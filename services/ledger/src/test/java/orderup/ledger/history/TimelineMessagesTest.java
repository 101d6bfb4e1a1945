package orderup.ledger.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Properties;
import orderup.contracts.EventCodec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineMessagesTest {
    @ParameterizedTest
    @ValueSource(strings = {"messages/ledger.properties", "messages/ledger_es.properties"})
    void everyEventHasALabelOnAnOrdersTimeline(String file) throws IOException {
        var messages = new Properties();
        try (var reader = new InputStreamReader(getClass().getResourceAsStream("/" + file), UTF_8)) {
            messages.load(reader);
        }

        assertThat(EventCodec.types().keySet().stream()
                        .map(type -> "ledger.event." + type)
                        .filter(key -> messages.getProperty(key, "").isBlank()))
                .as("Add these keys to services/ledger/src/main/resources/" + file)
                .isEmpty();
    }
}
