package orderup.system.screens;

import static orderup.system.screens.TwoStations.GRILLED;
import static orderup.system.screens.TwoStations.SALAD;
import static orderup.system.screens.TwoStations.withStations;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static orderup.testkit.ScreenActions.count;
import static orderup.testkit.ScreenActions.gone;
import static orderup.testkit.ScreenActions.hears;
import static orderup.testkit.ScreenActions.listenTo;
import static orderup.testkit.ScreenActions.sees;
import static orderup.testkit.ScreenActions.shown;
import static orderup.testkit.ScreenActions.tap;
import static orderup.testkit.ScreenActions.ticket;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** A station's screen in a real browser, in the situations that go wrong in a busy kitchen. */
class StationIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient client = withStations();

    @Test
    void fiveTapsOnBumpCookOneTicketAndSpareTheNext() {
        JsonNode first = client.place(GRILLED);
        JsonNode second = client.place(GRILLED);
        Page grill = grill();
        shown(ticket(grill, 2));
        var spot = ticket(grill, 1).locator(".main").boundingBox();

        grill.mouse().click(spot.x + 20, spot.y + 20);
        for (int tap = 1; tap < 5; tap++) {
            // This is about the time between two taps of a finger.
            grill.waitForTimeout(200);
            grill.mouse().click(spot.x + 20, spot.y + 20);
        }

        gone(ticket(grill, 1));
        assertThat(client.get(at(first)).ok().path("version").asInt()).isEqualTo(2);
        assertThat(client.get(at(second)).ok()).isEqualTo(second);
    }

    @Test
    void friesAddedAfterTheBumpStandAloneAndAreMarked() {
        JsonNode order = client.place(GRILLED);
        Page grill = grill();
        tap(ticket(grill, 1), "Bump");
        gone(ticket(grill, 1));

        client.step(order, "items", "{'items':[{'name':'Fries','quantity':1,'station':'no such station'}]}");

        sees(ticket(grill, 1), "Fries", "Added");
        count(ticket(grill, 1).locator(".line"), 1);
    }

    @Test
    void aChangeKeepsItsTimerAndAVoidItsWordsUntilTheyAreAcknowledged() {
        Page grill = listenTo(grill());
        tap(grill.locator(".bar"), "Recall");
        tap(grill, "Close");
        shown(grill.locator("#empty"));
        JsonNode order = client.place(GRILLED);
        Locator ticket = ticket(grill, 1);
        tap(ticket, "Start");
        sees(ticket, "Cooking");
        String since = ticket.locator(".timer").getAttribute("data-since");

        client.patch(at(order, 0), "{'note':'no onion'}").ok();
        sees(ticket.locator(".line"), "no onion", "Changed");
        assertThat(ticket.locator(".timer").getAttribute("data-since")).isEqualTo(since);
        tap(ticket, "Acknowledge");
        sees(ticket.locator(".main"), "Bump");

        client.step(order, "cancel", "");
        sees(ticket.locator(".line.voided"), "Burger", "extra pickle", "no onion", "Void");
        assertThat(ticket.locator(".dish").evaluate("dish => getComputedStyle(dish).textDecorationLine"))
                .isEqualTo("line-through");
        hears(grill, "660 880 660 660 660 330 262 196");
        grill.reload();
        tap(ticket, "Acknowledge");
        gone(ticket);
    }

    @Test
    void theBumpBarAcknowledgesAnAllergyBumpsAndRecallsWithTheFirstTimer() {
        client.place(GRILLED);
        JsonNode order = client.place("{'name':'Satay','quantity':2,'station':'grill','allergens':['peanuts']}", SALAD);
        Page grill = grill();
        Locator ticket = ticket(grill, 2);
        sees(ticket, "Allergy: peanuts");
        sees(grill.locator("#all-day"), "2 Satay", "1 Burger");
        String since = ticket.locator(".timer").getAttribute("data-since");

        grill.keyboard().press("1");
        grill.keyboard().press("ArrowRight");
        grill.keyboard().press("Enter");
        sees(ticket.locator(".main[aria-disabled=false]"), "Bump");
        grill.keyboard().press("Enter");
        gone(ticket);
        assertThat(each(client.get(at(order)).ok().path("items"), "status")).containsExactly("cooked", "queued");
        grill.keyboard().press("r");

        sees(ticket, "Recalled");
        assertThat(ticket.locator(".timer").getAttribute("data-since")).isEqualTo(since);
        JsonNode recorded =
                client.recorded(client.get(at(order)).ok()).path("items").path(0);
        assertThat(recorded.has("cookedAt")).isFalse();
        assertThat(recorded.path("queuedAt")).isEqualTo(order.path("placedAt"));
    }

    @Test
    void sixtyTicketsCanAllBeReachedAndRushComesFirst() {
        client.place(IntStream.rangeClosed(1, 40)
                .mapToObj(n -> GRILLED.replace("Burger", "Burger " + n))
                .toArray(String[]::new));
        JsonNode last =
                Stream.generate(() -> client.place(GRILLED)).limit(59).toList().get(58);
        Page grill = grill();
        count(grill.locator(".ticket:not(.continued)"), 60);
        sees(grill.locator("#out-of-view"), "60 out of view");

        tap(grill, "out of view");
        Locator fortieth = grill.locator(".line:has-text('Burger 40')");
        fortieth.locator("button").click();
        sees(fortieth, "Done");
        tap(grill, "Previous page");
        tap(grill, "Previous page");
        shown(ticket(grill, 60));
        tap(ticket(grill, 60), "Start");
        client.step(last, "rush", "");

        sees(grill.locator(".ticket").first(), "#60", "Rush", "Cooking");
    }

    @Test
    void ordersFromAnEarlierDayAreMarkedAndClearedTogether() {
        client.patch("", "{'timeZone':'Etc/GMT+12'}").ok();
        client.place(GRILLED, "{'name':'Pie','quantity':1,'hold':true}");
        client.step(client.place(SALAD), "cancel", "");
        client.patch("", "{'timeZone':'Pacific/Kiritimati'}").ok();
        client.place(GRILLED);
        Page expo = TestPeople.signIn(browser, client, Role.SERVER, "/expo");
        sees(ticket(expo, 2), "From ");

        tap(expo, "Clear 2 old");
        tap(expo, "They were served");

        count(expo.locator(".ticket"), 1);
        eventually(
                () -> assertThat(client.summary().path("servedOrders").asInt()).isEqualTo(1));
    }

    @Test
    void aPairedTabletWorksItsOwnStationAndStaysSignedInWhenOthersExpire() {
        JsonNode order = client.place(GRILLED, SALAD);
        Page tablet = browser.newPage(client.http().url());
        tablet.navigate("/pair");
        tablet.getByLabel("Code")
                .fill(client.http()
                        .post(
                                "/api/v1/tokens/pairings",
                                "{'name':'Grill tablet','station':'grill','restaurant':'" + client.id() + "'}")
                        .ok()
                        .path("code")
                        .asString());
        tablet.keyboard().press("Enter");
        count(ticket(tablet, 1).locator(".line"), 1);
        Page person = grill();
        shown(ticket(person, 1));

        TestInfrastructure.get()
                .db()
                .sql(
                        "UPDATE staff.credentials SET used_at = now() - interval '90 days' WHERE ? IN (restaurant, (SELECT restaurant FROM staff.accounts WHERE id = account))")
                .param(client.id())
                .update();

        shown(person.locator("#signed-out"));
        for (String notItsOwn :
                List.of(at(order) + "/cook", at(order, 1) + "/cook", at(order) + "/cancel", at(order) + "/rush")) {
            assertThat(tablet.evaluate(
                            "path => import('/assets/page/api.js').then(api => api.call('POST', path, {})).then(answer => answer.status)",
                            notItsOwn))
                    .as(notItsOwn)
                    .isEqualTo(403);
        }
        tap(ticket(tablet, 1), "Bump");
        gone(ticket(tablet, 1));
        assertThat(client.get(at(order)).ok().path("items").path(0).path("cook").asString())
                .isEqualTo("Grill tablet");
    }

    private Page grill() {
        return TestPeople.signIn(browser, client, Role.COOK, "/station?station=grill");
    }
}
