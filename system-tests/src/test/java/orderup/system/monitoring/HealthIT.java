package orderup.system.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.BURGER;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Instant;
import orderup.contracts.Envelope;
import orderup.system.AllServices;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TcpProxy;
import orderup.testkit.TestInfrastructure;
import orderup.testkit.process.CommandProcess;
import orderup.testkit.process.UpProcess;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HealthIT {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theStatusNeedsNoTokenButItsDetailsAndTheMetricsDo() {
        var stranger = new Http(AllServices.admin().url(), null);

        eventually(() -> assertThat(
                        stranger.get("/actuator/health").ok().path("status").asString())
                .isEqualTo("UP"));
        assertThat(stranger.get("/actuator/health").text()).doesNotContain("components");
        assertThat(stranger.get("/actuator/prometheus").status()).isEqualTo(401);
        Http.Reply details = AllServices.admin().get("/actuator/health");
        assertThat(details.ok().path("components").propertyNames())
                .contains("broker", "database", "disk", "outbox", "ledger-lag");
        assertThat(details.text()).doesNotContain("password");
        assertThat(CommandProcess.run("status", "--data", AllServices.get().data())
                        .out())
                .contains("The kitchen is ready.", "The server is ready.", "The ledger is ready.", "The disk ");
    }

    @Test
    void withoutKafkaOnlyTheKitchenIsReadyAndWhileTheDatabaseHangsAllStillAnswers() throws IOException {
        TestInfrastructure.get().db().sql("CREATE DATABASE health").update();
        URI shared = URI.create(TestInfrastructure.get().jdbcUrl().substring("jdbc:".length()));
        try (var database = new TcpProxy(shared.getPort());
                var silentKafka = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                UpProcess up = new UpProcess()
                        .start(
                                "--kafka", "127.0.0.1:" + silentKafka.getLocalPort(),
                                "--db",
                                        "jdbc:postgresql://127.0.0.1:" + database.port() + "/health?"
                                                + shared.getRawQuery())) {
            Http admin = up.admin();
            up.main().place(BURGER);

            assertThat(admin.get("/actuator/health/readiness")
                            .ok()
                            .at("/components/services/details")
                            .toString())
                    .isEqualTo("{\"kitchen\":\"ready\",\"ledger\":\"not ready\",\"server\":\"not ready\"}");
            eventually(() -> assertThat(PrometheusScrape.of(admin).value("orderup_outbox_pending"))
                    .isEqualTo(2));
            assertThat(admin.get("/actuator/health")
                            .json()
                            .at("/components/broker/status")
                            .asString())
                    .isEqualTo("DOWN");
            CommandProcess status = CommandProcess.start("status", "--data", up.data);
            assertThat(status.status()).isEqualTo(1);
            assertThat(status.out())
                    .contains("The kitchen is ready.", "The ledger is NOT ready.", "Events waiting for Kafka: 2");

            database.stall();
            eventually(() ->
                    assertThat(admin.get("/actuator/health/readiness").status()).isEqualTo(503));
            assertThat(admin.get("/actuator/health/liveness").status()).isEqualTo(200);
            assertThat(PrometheusScrape.of(admin).value("orderup_database_up")).isZero();
            assertThat(admin.get("/api/v1/status/kitchen").text()).contains("No order can be taken");

            database.resume();
            eventually(() ->
                    assertThat(admin.get("/actuator/health/readiness").status()).isEqualTo(200));
            up.process().kill();
        }
    }

    @Test
    void theOperationsPageShowsADeadLetterAndLetsAnAdminRetryAndDiscardIt() {
        RestaurantClient restaurant = AllServices.newRestaurant();
        String order = "<b>" + restaurant.id() + "</b>";
        TestInfrastructure.get()
                .produce(Envelope.of(
                                "x",
                                restaurant.id(),
                                "OrderPlaced",
                                order,
                                Instant.now(),
                                "application/json",
                                "{".getBytes(UTF_8))
                        .with(Envelope.ORDER_VERSION, "1"));
        Page page = TestPeople.signIn(
                browser,
                TestPeople.hire(restaurant, Role.ADMIN),
                restaurant.http().url(),
                "/operations");
        page.onDialog(dialog -> dialog.accept());
        Locator ours = page.locator("#rows tr").filter(new Locator.FilterOptions().setHasText(order));

        eventually(() -> assertThat(ours.count()).isEqualTo(2));
        eventually(() -> assertThat(page.innerText("#ledger")).contains("Ready", "Dead letters of ledger"));
        assertThat(page.innerText("#verdict")).contains("needs a look");
        assertThat(PrometheusScrape.of(restaurant.http()).value("orderup_dead_letters{consumer=\"ledger\"}"))
                .isPositive();
        assertThat(restaurant.http().get("/actuator/health").ok().path("status").asString())
                .isEqualTo("UP");
        Browser.assertAccessible(page);
        Browser.screenshots(page, "operations");

        ours.first().locator("button:text-is('Retry')").click();
        eventually(() -> assertThat(page.innerText("#outcome")).contains("failed again"));
        for (int left : new int[] {1, 0}) {
            ours.first().locator("button:text-is('Discard')").click();
            eventually(() -> assertThat(ours.count()).isEqualTo(left));
        }

        page.navigate("/operations?lang=es");
        eventually(() -> assertThat(page.innerText("#kitchen")).contains("La base de datos"));
    }
}
