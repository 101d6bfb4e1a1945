package orderup.staff.tokens;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import orderup.contracts.Restaurant;
import orderup.staff.Objection;
import orderup.staff.Scope;
import orderup.staff.people.Roles;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

@Controller
@RequestMapping("/r/{restaurant}/tokens")
@Needs(Permission.MANAGE)
class TokenPages {
    private final Tokens tokens;
    private final Pairings pairings;
    private final Scope scope;

    TokenPages(Tokens tokens, Pairings pairings, Scope scope) {
        this.tokens = tokens;
        this.pairings = pairings;
        this.scope = scope;
    }

    @GetMapping
    ModelAndView list(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String restaurant,
            @RequestParam(required = false) @Nullable Instant cursor) {
        return new ModelAndView("staff/tokens")
                .addObject("zone", scope.zone(restaurant))
                .addObject(
                        "stations",
                        scope.find(restaurant).map(Restaurant::stations).orElse(List.of()))
                .addObject("grantable", Roles.upTo(caller.role()))
                .addObject("tokens", tokens.page(caller, restaurant, cursor, 100));
    }

    /** With a role it makes a token, and without one a pairing code. */
    @PostMapping
    ModelAndView make(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String restaurant,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(required = false) @Nullable Role role,
            @RequestParam(required = false) @Nullable String station) {
        Map<String, String> shown;
        try {
            shown = role != null
                    ? Map.of(
                            "token",
                            tokens.make(caller, new Tokens.NewToken(name, role, restaurant))
                                    .token())
                    : Map.of(
                            "code",
                            pairings.offer(caller, new Pairings.NewPairing(name, station, restaurant))
                                    .code(),
                            "address",
                            ServletUriComponentsBuilder.fromCurrentContextPath().toUriString() + "/pair");
        } catch (Objection e) {
            shown = Map.of(
                    role != null ? "tokenFault" : "deviceFault",
                    String.join("; ", e.faults().values()),
                    "name",
                    name);
        }
        return list(caller, restaurant, null).addAllObjects(shown);
    }

    @PostMapping("/{id}/revoke")
    String revoke(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        tokens.revoke(caller, id);
        return "redirect:/r/{restaurant}/tokens?done=revoked";
    }
}
