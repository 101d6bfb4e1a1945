package orderup.server.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import orderup.testkit.WebhookReceiver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookClientTest {
    private final WebhookReceiver receiver = new WebhookReceiver();

    @AfterEach
    void close() {
        receiver.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "[::ffff:127.0.0.1]", "2130706433"})
    void loopbackIsRefusedAtTheMomentOfConnectingUnlessItIsListed(String host) {
        String url = receiver.url().replace("127.0.0.1", host);

        assertThat(send("", url).error()).contains("--webhooks-allow");
        assertThat(receiver.calls()).isEmpty();

        assertThat(send("127.0.0.1", url).status()).isEqualTo(204);
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectIsAFailureAndIsNotFollowed(int status) {
        receiver.answerWith(call -> status);

        assertThat(send("127.0.0.1", receiver.url()).error()).contains("redirects are not followed");
        assertThat(receiver.calls()).extracting(WebhookReceiver.Call::path).containsExactly("/hook");
    }

    @Test
    void aReceiverThatNeverAnswersIsGivenUpOn() {
        receiver.stall();

        assertThat(send("127.0.0.1", receiver.url()).error()).isEqualTo("No answer came within 3 s.");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "3, 0, 8", "9, 0, 300", "5000, 0, 300", "0, 120, 120", "0, 999999, 3600"})
    void thePauseDoublesUpToALimitUnlessTheReceiverAsksForMore(int failures, int asked, int seconds) {
        assertThat(AttemptResult.answered(503, Duration.ofSeconds(asked)).retryDelay(failures))
                .hasSeconds(seconds);
    }

    private static AttemptResult send(String allowed, String url) {
        try (var client =
                new WebhookClient(new WebhookAddressGuard(allowed), Clock.systemUTC(), Duration.ofSeconds(3))) {
            return client.send(
                    new Webhook(
                            UUID.randomUUID(),
                            "main",
                            url,
                            null,
                            WebhookSignature.newSecret(),
                            Instant.EPOCH,
                            Instant.EPOCH),
                    new WebhookPayload("a-1", null, "{}".getBytes(UTF_8)));
        }
    }
}
