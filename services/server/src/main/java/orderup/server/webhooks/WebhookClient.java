package orderup.server.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.UnknownHostException;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import orderup.runtime.TerminalText;
import orderup.runtime.tracing.TraceContext;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** Makes one signed call to a receiver. It follows no redirect, uses no proxy and never tries again by itself. */
final class WebhookClient implements AutoCloseable {
    private static final ContentType CLOUD_EVENT = ContentType.create("application/cloudevents+json", UTF_8);
    private static final int MOST_BYTES_READ = 8_192;
    private static final int LONGEST_ERROR = 300;

    private final CloseableHttpClient http;
    private final Clock clock;
    private final Duration patience;

    /** @param patience how long a whole call may take */
    WebhookClient(WebhookAddressGuard targets, Clock clock, Duration patience) {
        this.clock = clock;
        this.patience = patience;
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setDnsResolver(targets)
                .setMaxConnTotal(WebhookDispatcher.MOST_CALLS)
                .setMaxConnPerRoute(WebhookDispatcher.MOST_CALLS)
                .setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(Http1Config.custom()
                                .setMaxHeaderCount(100)
                                .setMaxLineLength(8_192)
                                .build())
                        .build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.of(patience.dividedBy(2)))
                        .setValidateAfterInactivity(TimeValue.ofMilliseconds(500))
                        .build())
                .build();
        http = HttpClients.custom()
                .setConnectionManager(connections)
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setUserAgent("OrderUp")
                .evictIdleConnections(TimeValue.ofSeconds(30))
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableCookieManagement()
                .disableContentCompression()
                .disableAuthCaching()
                .build();
    }

    AttemptResult send(Webhook webhook, WebhookPayload message) {
        long now = clock.instant().getEpochSecond();
        var post = new HttpPost(webhook.url());
        post.setHeader("webhook-id", message.eventId());
        post.setHeader("webhook-timestamp", now);
        post.setHeader(
                "webhook-signature", WebhookSignature.of(webhook.secret(), message.eventId(), now, message.body()));
        if (message.traceparent() != null) {
            post.setHeader(TraceContext.HEADER, message.traceparent());
        }
        post.setEntity(new ByteArrayEntity(message.body(), CLOUD_EVENT));
        // A socket's time-out would not end a receiver that sends a byte now and then.
        CompletableFuture<Void> deadline =
                new CompletableFuture<Void>().orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS);
        var unused = deadline.exceptionally(late -> {
            post.cancel();
            return null;
        });
        try {
            ClassicHttpResponse response = http.executeOpen(null, post, null);
            finish(response, post);
            return AttemptResult.answered(response.getCode(), retryAfter(response));
        } catch (IOException | RuntimeException e) {
            return AttemptResult.unanswered(
                    post.isCancelled() ? "No answer came within " + patience.toSeconds() + " s." : explain(e));
        } finally {
            deadline.complete(null);
        }
    }

    /** Reads a short body so that the connection can be used again, and hangs up on a long one. */
    private static void finish(ClassicHttpResponse response, HttpPost post) {
        try (response) {
            if (response.getEntity() != null
                    && response.getEntity().getContent().readNBytes(MOST_BYTES_READ).length == MOST_BYTES_READ) {
                post.cancel();
            }
        } catch (IOException e) {
            post.cancel(); // The status has come, and is all that counts.
        }
    }

    private static Duration retryAfter(ClassicHttpResponse response) {
        Header header = response.getFirstHeader("Retry-After");
        return header != null && header.getValue().matches("\\d{1,9}")
                ? Duration.ofSeconds(Long.parseLong(header.getValue()))
                : Duration.ZERO;
    }

    private static String explain(Exception e) {
        if (e instanceof WebhookAddressGuard.Refused) {
            return "Refused: " + e.getMessage() + ".";
        }
        String reason =
                TerminalText.safe((e instanceof UnknownHostException ? "The host is unknown: " : "The call failed: ")
                        + Objects.requireNonNullElse(
                                e.getMessage(), e.getClass().getSimpleName()));
        return reason.substring(0, Math.min(reason.length(), LONGEST_ERROR));
    }

    @Override
    public void close() {
        http.close(CloseMode.IMMEDIATE);
    }
}
