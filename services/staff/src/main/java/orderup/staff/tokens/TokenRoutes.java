package orderup.staff.tokens;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import orderup.staff.requests.RestaurantResolver;
import orderup.web.ApiPaths;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The API for tokens and pairing codes. */
@RestController
@RequestMapping(ApiPaths.ROOT + "/tokens")
@Needs(Permission.MANAGE)
class TokenRoutes {
    private final Tokens tokens;
    private final Pairings pairings;
    private final RestaurantResolver restaurants;

    TokenRoutes(Tokens tokens, Pairings pairings, RestaurantResolver restaurants) {
        this.tokens = tokens;
        this.pairings = pairings;
        this.restaurants = restaurants;
    }

    record TokenPage(List<Token> tokens, @Nullable String next) {}

    @Operation(summary = "Make a token, which is shown once")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Tokens.IssuedToken make(@AuthenticationPrincipal Caller caller, @RequestBody Tokens.NewToken request) {
        return tokens.create(caller, request);
    }

    @Operation(summary = "List tokens and paired devices, newest first")
    @GetMapping
    TokenPage list(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestParam(required = false) @Nullable Instant cursor,
            @RequestParam(defaultValue = ResultPage.DEFAULT_LIMIT) int limit) {
        ResultPage<Token> page = tokens.page(caller, restaurants.resolveOrAll(caller, restaurant), cursor, limit);
        return new TokenPage(page.rows(), page.next());
    }

    @Operation(summary = "Revoke a token, or unpair a device")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        tokens.revoke(caller, id);
    }

    @Operation(summary = "Make a code that pairs one device, to be typed at /pair within ten minutes")
    @PostMapping("/pairings")
    @ResponseStatus(HttpStatus.CREATED)
    Pairings.PairingCode offer(@AuthenticationPrincipal Caller caller, @RequestBody Pairings.NewPairing request) {
        return pairings.createCode(caller, request);
    }
}
