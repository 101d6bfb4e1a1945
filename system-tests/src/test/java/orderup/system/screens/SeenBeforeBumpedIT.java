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
import orderup.system.TestPeople;
import orderup.testkit.Browser;
import orderup.testkit.RestaurantClient;
import orderup.web.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

/** Nobody acts on what they have not seen, and every change reaches the cook whom it concerns. */
class SeenBeforeBumpedIT {
    @RegisterExtension
    final Browser browser = new Browser();

    private final RestaurantClient client = withStations();

    @Test
    void anAllergyOnALaterPageIsShownBeforeTheBumpBarCanAcknowledgeIt() {
        client.place(GRILLED);
        client.place(GRILLED);
        JsonNode order = client.place(IntStream.rangeClosed(1, 25)
                .mapToObj(n -> "{'name':'Dish %d','quantity':1,'station':'grill','allergens':[%s]}"
                        .formatted(n, n == 23 ? "'peanuts'" : ""))
                .toArray(String[]::new));
        Page grill = station("grill");
        grill.setViewportSize(600, 768);
        grill.reload();
        shown(ticket(grill, 3));
        gone(grill.locator(".allergy"));

        grill.keyboard().press("3");
        pressEnterOn(grill, "See rest");

        shown(grill.locator(".allergy"));
        assertThat(client.get(at(order)).ok()).isEqualTo(order);
        pressEnterOn(grill, "Acknowledge");
        pressEnterOn(grill, "Bump");
        eventually(() -> assertThat(statuses(order)).containsOnly("cooked"));
    }

    @Test
    void theBumpBarDoesNothingToATicketUnderAPanel() {
        Page grill = station("grill");
        shown(grill.locator("#empty"));
        tap(grill, "All day");
        JsonNode order = client.place(GRILLED);
        sees(grill.locator("#all-day-dishes"), "1 Burger");

        grill.keyboard().press("Enter");
        tap(grill, "Close");

        tap(ticket(grill, 1), "Start");
        eventually(() -> assertThat(statuses(order)).containsExactly("cooking"));
    }

    @Test
    void aBumpThatCrossesAChangeIsRefusedAndTheChangeIsShown() {
        JsonNode order = client.place(GRILLED);
        Page grill = station("grill");
        grill.route("**/cook", bump -> {
            client.patch(at(order, 0), "{'quantity':3}").ok();
            bump.resume();
        });

        tap(ticket(grill, 1).locator("footer"), "Bump");

        sees(grill.locator("#notice"), "Burger");
        sees(ticket(grill, 1), "3× Burger", "Quantity: 1 → 3");
        assertThat(statuses(order)).containsExactly("queued");
    }

    @Test
    void twoStationsThatAcknowledgeOneOrderAtOnceDoNotRefuseEachOther() {
        JsonNode order = client.place(GRILLED, SALAD);
        Page grill = listenTo(station("grill"));
        tap(ticket(grill, 1), "Start");
        client.patch(at(order), "{'table':'9','note':'Birthday'}").ok();
        sees(ticket(grill, 1), "Table: 4 → 9", "Note: none → Birthday");
        hears(grill, "660 660 660");
        grill.route("**/acknowledge", request -> {
            client.post(at(order, 1) + "/acknowledge", "").ok();
            client.post(at(order, 1) + "/cook", "").ok();
            request.resume();
        });

        tap(ticket(grill, 1), "Acknowledge");

        sees(ticket(grill, 1).locator(".main"), "Bump");
        client.step(order, "rush", "");
        sees(ticket(grill, 1), "Rush");
        hears(grill, "660 660 660 660 660 660");
    }

    @Test
    void aChangedLineShowsBeforeAndAfter() {
        JsonNode order = client.place(GRILLED);

        client.patch(at(order, 0), "{'modifiers':['cheese'],'note':null,'seat':2,'course':1,'allergens':['soy']}")
                .ok();

        sees(
                ticket(station("grill"), 1),
                "Modifiers: extra pickle → cheese",
                "Note: rare → none",
                "Seat: none → 2",
                "Course: none → 1",
                "Allergies: none → soy");
    }

    @Test
    void anAllergyAfterTheBumpComesBackToTheStationAndWarnsExpoAndTheRunners() {
        JsonNode order = client.step(client.place(GRILLED), "cook", "");
        Page grill = station("grill");
        shown(grill.locator("#empty"));

        client.patch(at(order), "{'allergies':[{'allergens':['sesame']}]}").ok();

        for (String path : List.of("/expo", "/serve")) {
            Locator ticket = ticket(TestPeople.signIn(browser, client, Role.SERVER, path), 1);
            sees(ticket, "Allergy: sesame", "Already cooked", "Serve anyway");
        }
        sees(ticket(grill, 1), "Allergy: sesame", "Already cooked");
        sees(TestPeople.signIn(browser, client, Role.SERVER, "/guests").locator("#open"), "1");
        sees(ticket(grill, 1).locator(".again[aria-disabled=false]"), "Cook again");
        grill.keyboard().press("s");
        eventually(() -> assertThat(statuses(order)).containsExactly("queued"));
    }

    @Test
    void aStationIsToldThatALineMovedAwayEvenIfTheNewStationAcknowledgesFirst() {
        JsonNode order = client.place(GRILLED);
        Page grill = station("grill");
        shown(ticket(grill, 1));
        Page cold = station("cold");

        client.patch(at(order, 0), "{'station':'cold'}").ok();
        sees(ticket(cold, 1), "Station: grill → cold");
        tap(ticket(cold, 1), "Acknowledge");
        sees(ticket(cold, 1).locator(".main"), "Bump");

        grill.reload();
        sees(ticket(grill, 1), "Burger", "Moved to cold");
        tap(ticket(grill, 1), "Acknowledge");
        shown(grill.locator("#empty"));
    }

    @Test
    void aTabletFollowsItsRenamedStationAndStopsWhenTheStationIsGone() {
        client.place(GRILLED, SALAD);
        Page tablet = browser.newPage(client.http().url());
        tablet.navigate("/pair");
        String pairing = "{'name':'Salads','station':'cold','restaurant':'" + client.id() + "'}";
        tablet.getByLabel("Code")
                .fill(client.http()
                        .post("/api/v1/tokens/pairings", pairing)
                        .ok()
                        .path("code")
                        .asString());
        tablet.keyboard().press("Enter");
        sees(ticket(tablet, 1), "Salad");

        client.post("/stations/cold/rename", "{'to':'pantry'}").ok();
        sees(tablet.locator("#station"), "pantry");
        sees(ticket(tablet, 1).locator(".line"), "Salad");
        client.patch("", "{'stations':['grill']}").ok();

        sees(tablet.locator("#empty"), "“pantry”, no longer exists");
        assertThat(tablet.locator("#open-all-day").isDisabled()).isTrue();
        count(tablet.locator(".ticket"), 0);
        tablet.navigate("/r/" + client.id() + "/expo");
        sees(ticket(tablet, 1), "Burger");
        assertThat(ticket(tablet, 1).locator("button").allTextContents()).containsExactly("Print");
        count(tablet.locator("#recall"), 0);
    }

    /** Waits until the selected ticket's main button has this label and takes taps. */
    private static void pressEnterOn(Page screen, String label) {
        sees(screen.locator(".selected:visible .main[aria-disabled=false]"), label);
        screen.keyboard().press("Enter");
    }

    private List<String> statuses(JsonNode order) {
        return each(client.get(at(order)).ok().path("items"), "status");
    }

    private Page station(String name) {
        return TestPeople.signIn(browser, client, Role.COOK, "/station?station=" + name);
    }
}
