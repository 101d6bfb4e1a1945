package orderup.operating;

import static orderup.testing.Eventually.eventually;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.UUID;
import orderup.app.embedded.Ports;
import orderup.testing.Browser;
import orderup.testing.Http;
import orderup.testing.Scratch;
import orderup.testing.Till;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.ComposeContainer;

/** The compose file itself, with its images. Without a Docker engine it is skipped, even under ORDERUP_NO_SKIPS. */
class ComposeInDockerIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anOrderGoesFromSignInToScreenToLedger() {
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "There is no Docker engine.");
        String password = UUID.randomUUID().toString();
        String address = Ports.LOOPBACK + ":" + Ports.free();
        try (var compose = new ComposeContainer(Scratch.inProject("docker-compose.yml")
                        .toAbsolutePath()
                        .normalize()
                        .toFile())
                .withEnv("POSTGRES_PASSWORD", UUID.randomUUID().toString())
                .withEnv("ORDERUP_ADMIN_PASSWORD", password)
                .withEnv("ORDERUP_LISTEN", address)
                .withPull(false)
                .withBuild(true)) {
            compose.start();
            eventually(() -> new Http("http://" + address, null)
                    .get("/actuator/health/readiness")
                    .ok());
            Till till = Visit.admin("http://" + address, password);
            eventually(() -> {
                till.board();
                till.summary();
            });
            Visit.fromSignInToScreenToLedger(browser, till, password);
        }
    }
}
