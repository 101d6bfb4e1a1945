package orderup.kitchen.menu;

import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import orderup.kitchen.TestKitchen;
import orderup.testkit.Concurrently;
import orderup.testkit.Http.Reply;
import orderup.testkit.RestaurantClient;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MenuIT {
    private final RestaurantClient till = TestKitchen.newRestaurant();
    private final String pie =
            "/menu/" + till.post("/menu", """
            {'name':'Apple Pie','price':4,'station':'pastry','allergens':['gluten'],'modifiers':[{'name':'Cream','price':0.5}]}
            """).ok().path("id").asString();

    @Test
    void whatATillLeavesOutComesFromTheMenuOrTheDaysSpecials() {
        till.post("/specials", "{'name':'Baby You Can Chive My Car','price':'5.95'}")
                .ok();
        till.post("/specials", "{'name':'Old News','price':1,'day':'2020-01-01'}")
                .ok();

        JsonNode items = till.place(
                        "{'name':' apple pie','quantity':2,'modifiers':['cream']}",
                        "{'name':'Apple Pie','quantity':1,'unitPrice':3,'allergens':[]}",
                        "{'name':'Baby You Can Chive My Car','quantity':1}",
                        "{'name':'Old News','quantity':1}")
                .path("items");

        assertThat(each(items, "amount")).containsExactly("9.00", "3.00", "5.95", "0.00");
        assertThat(each(items, "station")).containsExactly("pastry", "pastry", "kitchen", "kitchen");
        assertThat(items.findValues("contains")).map(JsonNode::size).containsExactly(1, 1, 0, 0);
        assertThat(each(till.get("/specials?day=today").ok().path("specials"), "price"))
                .containsExactly("5.95");
    }

    @Test
    void theLastPortionGoesToOneOfTheTillsThatOrderIt() {
        till.post(pie + "/stock", "{'left':1}").ok();

        List<Reply> replies =
                Concurrently.times(6, n -> till.post("/orders", "{'items':[{'name':'Apple Pie','quantity':1}]}"));

        assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSize(1);
        assertThat(replies)
                .filteredOn(reply -> reply.status() == 409)
                .hasSize(5)
                .allMatch(reply -> reply.text().contains("86'd"));
        JsonNode forced = till.post("/orders", "{'force':true,'items':[{'name':'Apple Pie','quantity':1}]}")
                .ok();
        assertThat(forced.path("number").asInt()).isEqualTo(2);
        assertThat(till.patch(at(forced, 0), "{'quantity':2}").status()).isEqualTo(409);
        assertThat(till.post(at(forced) + "/items", "{'items':[{'name':'Apple Pie','quantity':1}]}")
                        .status())
                .isEqualTo(409);
        assertThat(till.patch(at(forced, 0), "{'note':'warm'}")
                        .ok()
                        .path("version")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aPhotoIsServedAsAThumbnailThatCanBeCached() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(2_000, 1_000, BufferedImage.TYPE_INT_ARGB), "png", png);
        byte[] large = Arrays.copyOf(png.toByteArray(), 20 << 20);

        String tag = till.http()
                .sendBytes("PUT", till.path(pie + "/photo"), large, "Content-Type", "image/png")
                .ok()
                .path("photo")
                .asString();

        Reply thumbnail = till.get(pie + "/photo?v=" + tag);
        assertThat(thumbnail.header("Content-Type")).isEqualTo("image/jpeg");
        assertThat(thumbnail.header("Cache-Control")).contains("immutable");
        assertThat(till.http()
                        .get(till.path(pie + "/photo"), "If-None-Match", thumbnail.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(till.http()
                        .sendBytes("PUT", till.path(pie + "/photo"), new byte[26 << 20])
                        .status())
                .isEqualTo(413);
    }
}
