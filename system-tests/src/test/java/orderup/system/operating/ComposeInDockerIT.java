package orderup.system.operating;

import static orderup.testkit.Eventually.eventually;

import java.util.UUID;
import orderup.embedded.Ports;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.Prerequisites;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.ComposeContainer;

/** Runs the compose file in Docker, with its real images. */
@Tag(Prerequisites.DOCKER)
class ComposeInDockerIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anOrderGoesFromSignInToScreenToLedger() {
        Prerequisites.require(DockerClientFactory.instance().isDockerAvailable(), "There is no Docker engine.");
        String password = UUID.randomUUID().toString();
        String address = Ports.LOOPBACK + ":" + Ports.free();
        try (var compose = new ComposeContainer(TestFiles.inProject("docker-compose.yml")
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
            RestaurantClient restaurant = FirstUseScenario.admin("http://" + address, password);
            eventually(() -> {
                restaurant.board();
                restaurant.summary();
            });
            FirstUseScenario.fromSignInToScreenToLedger(browser, restaurant, password);
        }
    }
}
