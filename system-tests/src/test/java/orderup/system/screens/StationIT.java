package orderup.system.screens;

import static orderup.system.screens.ScreenActions.GRILLED;
import static orderup.system.screens.ScreenActions.SALAD;
import static orderup.system.screens.ScreenActions.count;
import static orderup.system.screens.ScreenActions.gone;
import static orderup.system.screens.ScreenActions.hears;
import static orderup.system.screens.ScreenActions.listenTo;
import static orderup.system.screens.ScreenActions.sees;
import static orderup.system.screens.ScreenActions.shown;
import static orderup.system.screens.ScreenActions.tap;
import static orderup.system.screens.ScreenActions.ticket;
import static orderup.system.screens.ScreenActions.withStations;
import static orderup.testkit.Eventually.eventually;
import static orderup.testkit.RestaurantClient.at;
import static orderup.testkit.RestaurantClient.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.testkit.TestInfrastructure;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** What goes wrong at a station, in a real browser. */
class StationIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient till = withStations();

    @Test
    void fiveTapsOnBumpCookOneTicketAndSpareTheNext() {
        JsonNode first = till.place(GRILLED);
        JsonNode second = till.place(GRILLED);
        Page grill = grill();
        shown(ticket(grill, 2));
        var spot = ticket(grill, 1).locator(".main").boundingBox();

        grill.mouse().click(spot.x + 20, spot.y + 20);
        for (int tap = 1; tap < 5; tap++) {
            grill.waitForTimeout(200); // The pace of a finger.
            grill.mouse().click(spot.x + 20, spot.y + 20);
        }

        gone(ticket(grill, 1));
        assertThat(till.get(at(first)).ok().path("version").asInt()).isEqualTo(2);
        assertThat(till.get(at(second)).ok()).isEqualTo(second);
    }

    @Test
    void friesAddedAfterTheBumpStandAloneAndAreMarked() {
        JsonNode order = till.place(GRILLED);
        Page grill = grill();
        tap(ticket(grill, 1), "Bump");
        gone(ticket(grill, 1));

        till.step(order, "items", "{'items':[{'name':'Fries','quantity':1,'station':'no such station'}]}");

        sees(ticket(grill, 1), "Fries", "Added");
        count(ticket(grill, 1).locator(".line"), 1);
    }

    @Test
    void aChangeKeepsItsTimerAndAVoidItsWordsUntilTheyAreAcknowledged() {
        Page grill = listenTo(grill());
        tap(grill.locator(".bar"), "Recall");
        tap(grill, "Close");
        shown(grill.locator("#empty"));
        JsonNode order = till.place(GRILLED);
        Locator ticket = ticket(grill, 1);
        tap(ticket, "Start");
        sees(ticket, "Cooking");
        String since = ticket.locator(".timer").getAttribute("data-since");

        till.patch(at(order, 0), "{'note':'no onion'}").ok();
        sees(ticket.locator(".line"), "no onion", "Changed");
        assertThat(ticket.locator(".timer").getAttribute("data-since")).isEqualTo(since);
        tap(ticket, "Acknowledge");
        sees(ticket.locator(".main"), "Bump");

        till.step(order, "cancel", "");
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
        till.place(GRILLED);
        JsonNode order = till.place("{'name':'Satay','quantity':2,'station':'grill','allergens':['peanuts']}", SALAD);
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
        assertThat(each(till.get(at(order)).ok().path("items"), "status")).containsExactly("cooked", "queued");
        grill.keyboard().press("r");

        sees(ticket, "Recalled");
        assertThat(ticket.locator(".timer").getAttribute("data-since")).isEqualTo(since);
        JsonNode recorded =
                till.recorded(till.get(at(order)).ok()).path("items").path(0);
        assertThat(recorded.has("cookedAt")).isFalse();
        assertThat(recorded.path("queuedAt")).isEqualTo(order.path("placedAt"));
    }

    @Test
    void timersGoByTheServersClockAndTurnYellowAndRed() {
        Page grill = grill();
        grill.addInitScript("const real = Date.now; Date.now = () => real() + 20 * 60 * 1000;");
        grill.reload();
        till.place(GRILLED);

        sees(grill.locator(".ticket[data-age=fresh] .timer"), "0:0");
        till.patch("", "{'warnAfterSeconds':1}").ok();
        sees(grill.locator(".ticket[data-age=slow] .timer"), "! 0:");
        till.patch("", "{'lateAfterSeconds':1}").ok();
        sees(grill.locator(".ticket[data-age=late] .timer"), "!! 0:");
    }

    @Test
    void aScreenThatMayNotSoundYetAsksForATap() {
        Page grill = grill();
        // As a browser has it before anyone has touched the page.
        grill.addInitScript(
                "window.AudioContext = class extends AudioContext { constructor() { super(); this.suspend(); } };");
        shown(listenTo(grill).locator("#empty"));

        tap(grill, "Tap for sound");
        gone(grill.locator("#sound"));
        till.place(GRILLED);

        hears(grill, "660 880");
    }

    @Test
    void sixtyTicketsCanAllBeReachedAndRushComesFirst() {
        till.place(Collections.nCopies(40, GRILLED).toArray(String[]::new));
        JsonNode last =
                Stream.generate(() -> till.place(GRILLED)).limit(59).toList().get(58);
        Page grill = grill();
        count(grill.locator(".ticket"), 60);
        sees(grill.locator("#out-of-view"), " out of view");
        assertThat(Integer.parseInt(grill.locator("#out-of-view").textContent().split(" ", 2)[0]))
                .isBetween(56, 59);

        tap(ticket(grill, 59), "Bump");
        ticket(grill, 1).locator(".line button").last().click();
        sees(ticket(grill, 1).locator(".line").last(), "Done");
        till.step(last, "rush", "");

        gone(ticket(grill, 59));
        sees(grill.locator(".ticket").first(), "#60", "Rush");
    }

    @Test
    void ordersFromAnEarlierDayAreMarkedAndClearedTogether() {
        till.patch("", "{'timeZone':'Etc/GMT+12'}").ok();
        till.place(GRILLED, "{'name':'Pie','quantity':1,'hold':true}");
        till.step(till.place(SALAD), "cancel", "");
        till.patch("", "{'timeZone':'Pacific/Kiritimati'}").ok();
        till.place(GRILLED);
        Page expo = TestPeople.signIn(browser, till, Role.SERVER, "/expo");
        sees(ticket(expo, 2), "From 20");

        tap(expo, "Clear 2 old");
        tap(expo, "They were served");

        count(expo.locator(".ticket"), 1);
        eventually(() -> assertThat(till.summary().path("servedOrders").asInt()).isEqualTo(1));
    }

    @Test
    void aPairedTabletWorksItsOwnStationAndStaysSignedInWhenOthersExpire() {
        JsonNode order = till.place(GRILLED, SALAD);
        Page tablet = browser.newPage(till.http().url());
        tablet.navigate("/pair");
        tablet.getByLabel("Code")
                .fill(till.http()
                        .post(
                                "/api/v1/tokens/pairings",
                                "{'name':'Grill tablet','station':'grill','restaurant':'" + till.id() + "'}")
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
                .param(till.id())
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
        assertThat(till.get(at(order)).ok().path("items").path(0).path("cook").asString())
                .isEqualTo("Grill tablet");
    }

    private Page grill() {
        return TestPeople.signIn(browser, till, Role.COOK, "/station?station=grill");
    }
}
