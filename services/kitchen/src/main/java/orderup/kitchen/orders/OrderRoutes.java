package orderup.kitchen.orders;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import orderup.contracts.Order;
import orderup.kitchen.orders.ChangeItem.ItemChange;
import orderup.kitchen.orders.Pass.Target;
import orderup.web.ApiPaths;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(ApiPaths.RESTAURANT + "/orders")
@Needs(Permission.WORK)
class OrderRoutes {
    private final Pass pass;

    OrderRoutes(Pass pass) {
        this.pass = pass;
    }

    record OrderPage(List<Order> orders, @Nullable String next) {}

    record Cleared(int cleared) {}

    @Operation(summary = "Place an order")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<Order> place(
            @PathVariable String restaurant,
            @Valid @RequestBody NewOrder request,
            @AuthenticationPrincipal Caller caller) {
        Order order = pass.place(restaurant, request, caller);
        return ResponseEntity.created(
                        URI.create(ApiPaths.ROOT + "/restaurants/" + order.restaurant() + "/orders/" + order.id()))
                .eTag(Versions.tag(order))
                .body(order);
    }

    @Operation(summary = "List the orders that are not yet served or cancelled, oldest first")
    @GetMapping
    @Needs(Permission.READ)
    OrderPage open(
            @PathVariable String restaurant,
            @RequestParam(defaultValue = "0") long cursor,
            @RequestParam(defaultValue = ResultPage.DEFAULT_LIMIT) int limit) {
        ResultPage<Orders.Stored> page = pass.open(restaurant, cursor, limit);
        return new OrderPage(page.rows().stream().map(Orders.Stored::order).toList(), page.next());
    }

    @Operation(summary = "Get one order")
    @GetMapping("/{id}")
    @Needs(Permission.READ)
    ResponseEntity<Order> one(@PathVariable String restaurant, @PathVariable String id) {
        return tagged(pass.get(restaurant, id));
    }

    @Operation(summary = "Change an order's table, guest, dining option or note")
    @PatchMapping("/{id}")
    ResponseEntity<Order> change(
            @PathVariable String restaurant,
            @PathVariable String id,
            @Valid @RequestBody OrderChange change,
            @AuthenticationPrincipal Caller caller,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(pass.run(new Target(restaurant, id, caller, ifMatch), change));
    }

    @Operation(summary = "Add items to an order")
    @PostMapping("/{id}/items")
    ResponseEntity<Order> add(
            @PathVariable String restaurant,
            @PathVariable String id,
            @Valid @RequestBody MoreItems items,
            @AuthenticationPrincipal Caller caller,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(pass.sell(new Target(restaurant, id, caller, ifMatch), items));
    }

    @Operation(summary = "Change an item's note, modifiers or quantity")
    @PatchMapping("/{id}/items/{itemId}")
    ResponseEntity<Order> changeItem(
            @PathVariable String restaurant,
            @PathVariable String id,
            @PathVariable String itemId,
            @Valid @RequestBody ItemChange change,
            @AuthenticationPrincipal Caller caller,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(pass.sell(new Target(restaurant, id, caller, ifMatch), new ChangeItem(itemId, change)));
    }

    @Operation(summary = "Take a step on one item")
    @PostMapping("/{id}/items/{itemId}/{step:start|cook|serve|recall|void|acknowledge}")
    ResponseEntity<Order> itemStep(
            @PathVariable String restaurant,
            @PathVariable String id,
            @PathVariable String itemId,
            @Parameter(schema = @Schema(allowableValues = {"start", "cook", "serve", "recall", "void", "acknowledge"}))
                    @PathVariable
                    String step,
            @Valid @RequestBody(required = false) @Nullable StepRequest request,
            @AuthenticationPrincipal Caller caller,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(pass.run(new Target(restaurant, id, caller, ifMatch), take(step, itemId, request)));
    }

    @Operation(summary = "Take a step on every item of an order that can take it")
    @PostMapping("/{id}/{step:start|cook|serve|recall|fire|rush|cancel|acknowledge}")
    ResponseEntity<Order> orderStep(
            @PathVariable String restaurant,
            @PathVariable String id,
            @Parameter(
                            schema =
                                    @Schema(
                                            allowableValues = {
                                                "start",
                                                "cook",
                                                "serve",
                                                "recall",
                                                "fire",
                                                "rush",
                                                "cancel",
                                                "acknowledge"
                                            }))
                    @PathVariable
                    String step,
            @Valid @RequestBody(required = false) @Nullable StepRequest request,
            @AuthenticationPrincipal Caller caller,
            @RequestHeader(name = HttpHeaders.IF_MATCH, required = false) @Nullable String ifMatch) {
        return tagged(pass.run(new Target(restaurant, id, caller, ifMatch), take(step, null, request)));
    }

    @Operation(summary = "Clear up to 200 orders that were left on the board on an earlier business day")
    @PostMapping("/clear-earlier")
    Cleared clear(
            @PathVariable String restaurant,
            @Valid @RequestBody ClearEarlier request,
            @AuthenticationPrincipal Caller caller) {
        return new Cleared(pass.clear(restaurant, request, caller));
    }

    private static Command take(String step, @Nullable String itemId, @Nullable StepRequest request) {
        return new TakeStep(
                Step.valueOf(step.toUpperCase(Locale.ROOT)), itemId, request == null ? StepRequest.EMPTY : request);
    }

    private static ResponseEntity<Order> tagged(Order order) {
        return ResponseEntity.ok().eTag(Versions.tag(order)).body(order);
    }
}
