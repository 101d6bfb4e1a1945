package orderup.system.releases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static orderup.system.releases.Recording.RESTAURANT;
import static orderup.system.releases.Recording.RESTAURANT_OF_UNSENT_ORDER;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import javax.imageio.ImageIO;
import orderup.contracts.Envelope;
import orderup.testkit.Http;
import orderup.testkit.RestaurantClient;
import tools.jackson.databind.JsonNode;

/** Fills an installation with one of everything that it can store, other than orders. */
final class SampleData {
    private static final String USERNAME = "linda@example.com";
    private static final String PASSWORD = "wine-and-dinner-theater";

    private SampleData() {}

    static Recording.Secrets create(RunningJar jar, String webhookUrl) throws IOException {
        Http admin = jar.admin();
        for (String id : List.of(RESTAURANT, RESTAURANT_OF_UNSENT_ORDER)) {
            String settings = "{'id':'%s','name':'The %s diner','timeZone':'America/New_York','currency':'USD'}";
            admin.post("/api/v1/restaurants", settings.formatted(id, id)).ok();
        }
        var till = new RestaurantClient(admin, RESTAURANT);
        till.patch("", "{'stations':['grill','fryer'],'lateAfterSeconds':700}").ok();
        createMenu(till);
        hireManager(jar);
        JsonNode revoked = token(admin, "{'name':'Old till','role':'server','restaurant':'%s'}");
        assertThat(admin.send("DELETE", "/api/v1/tokens/" + revoked.path("id").asString(), "")
                        .status())
                .isEqualTo(204);
        JsonNode webhook = till.post("/webhooks", "{'url':'" + webhookUrl + "','events':['OrderRushed']}")
                .ok();
        return new Recording.Secrets(
                admin.token(),
                token(admin, "{'name':'Office','role':'admin'}").path("token").asString(),
                token(admin, "{'name':'Wall','role':'viewer','restaurant':'%s'}")
                        .path("token")
                        .asString(),
                revoked.path("token").asString(),
                USERNAME,
                PASSWORD,
                Forms.submit(jar.url(), "/sign-in", "remember=true&username=" + USERNAME + "&password=" + PASSWORD),
                pairTablet(jar),
                webhook.path("secret").asString());
    }

    /** Puts a record on the topic that no consumer can read. */
    static void createDeadLetter(RunningJar jar) {
        byte[] body = "not JSON".getBytes(UTF_8);
        Instant time = ShiftedClock.RECORDING_STARTS;
        jar.infrastructure()
                .produce(Envelope.of("bad-1", "main", "OrderPlaced", "bad", time, "application/json", body)
                        .with(Envelope.ORDER_VERSION, "1"));
    }

    private static void createMenu(RestaurantClient till) throws IOException {
        String burger = """
                {'name':'New Bacon-ings','category':'Burgers','price':'5.95','station':'grill','allergens':['gluten'],
                 'modifiers':[{'name':'cheese','price':'0.50'}]}""";
        till.http().send("PUT", till.path("/menu/burger"), burger).ok();
        till.post("/menu/burger/stock", "{'left':500}").ok();
        var photo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", photo);
        till.http()
                .sendBytes("PUT", till.path("/menu/burger/photo"), photo.toByteArray(), "Content-Type", "image/png")
                .ok();
        till.post("/specials", "{'name':'Poutine on the Ritz','price':'6.95'}").ok();
    }

    private static void hireManager(RunningJar jar) {
        String person = """
                {'restaurant':'%s','roles':['manager'],
                 'profile':{'firstName':'Linda','lastName':'Belcher','position':'Owner','age':44,'email':'%s'}}""";
        JsonNode hired = jar.admin()
                .post("/api/v1/staff", person.formatted(RESTAURANT, USERNAME))
                .ok();
        Forms.submit(jar.url(), URI.create(hired.path("link").asString()).getPath(), "password=" + PASSWORD);
        JsonNode group = jar.admin()
                .post("/api/v1/staff/groups?restaurant=" + RESTAURANT, "{'name':'Line','roles':['cook']}")
                .ok();
        jar.admin()
                .send("PATCH", "/api/v1/staff/" + hired.path("id").asString(), "{'groups':[" + group.path("id") + "]}")
                .ok();
    }

    private static String pairTablet(RunningJar jar) {
        JsonNode pairing = jar.admin()
                .post("/api/v1/tokens/pairings", "{'name':'Grill','station':'grill','restaurant':'" + RESTAURANT + "'}")
                .ok();
        return Forms.submit(
                jar.url(),
                "/pair",
                "code=" + URLEncoder.encode(pairing.path("code").asString(), UTF_8));
    }

    private static JsonNode token(Http admin, String json) {
        return admin.post("/api/v1/tokens", json.replace("%s", RESTAURANT)).ok();
    }
}
