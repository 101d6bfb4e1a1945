package orderup.staff.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import orderup.runtime.validation.Text;
import orderup.staff.requests.RestaurantResolver;
import orderup.web.ApiPaths;
import orderup.web.ResultPage;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The API for accounts and groups. */
@RestController
@RequestMapping(ApiPaths.ROOT + "/staff")
@Needs(Permission.MANAGE)
class StaffRoutes {
    private final AccountAdministration administration;
    private final Accounts accounts;
    private final Groups groups;
    private final Passwords passwords;
    private final RestaurantResolver restaurants;

    StaffRoutes(
            AccountAdministration administration,
            Accounts accounts,
            Groups groups,
            Passwords passwords,
            RestaurantResolver restaurants) {
        this.administration = administration;
        this.accounts = accounts;
        this.groups = groups;
        this.passwords = passwords;
        this.restaurants = restaurants;
    }

    record NewPerson(
            @Nullable String restaurant,
            @NotNull Profile profile,
            @NotNull Set<@NotNull Role> roles) {}

    record GroupList(List<Groups.Group> groups) {}

    @Schema(name = "StaffReset")
    record PasswordReset(@NotBlank @Text(254) String username) {}

    record NewPassword(String secret) {}

    @Operation(summary = "List people by name, or those with every word of q somewhere in their name")
    @GetMapping
    Accounts.AccountMatches list(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable UUID cursor,
            @RequestParam(defaultValue = ResultPage.DEFAULT_LIMIT) int limit) {
        return accounts.search(restaurants.resolveOrAll(caller, restaurant), false, q, cursor, limit);
    }

    @Operation(summary = "Add an approved person, and get the link with which they set a password")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    StaffInvitation add(@AuthenticationPrincipal Caller caller, @Valid @RequestBody NewPerson request) {
        return administration.add(
                caller, restaurants.resolve(caller, request.restaurant()), request.profile(), request.roles());
    }

    @Operation(summary = "Get a person")
    @GetMapping("/{id}")
    Person one(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        return administration.get(caller, id);
    }

    @Operation(summary = "Edit, approve, disable or lock a person, or set their roles and groups")
    @PatchMapping("/{id}")
    Person change(
            @AuthenticationPrincipal Caller caller, @PathVariable UUID id, @Valid @RequestBody PersonChange change) {
        return administration.change(caller, id, change);
    }

    @Operation(summary = "Remove a person")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        administration.remove(caller, id);
    }

    @Operation(summary = "Make a new link with which a person sets their password")
    @PostMapping("/{id}/link")
    StaffInvitation invite(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        return administration.invite(caller, id);
    }

    @Operation(summary = "Give a user a new random password, shown once")
    @PostMapping("/password-resets")
    @Needs(Permission.ADMINISTER)
    NewPassword reset(@Valid @RequestBody PasswordReset request) {
        return new NewPassword(passwords.reset(request.username()));
    }

    @Operation(summary = "List a restaurant's groups of roles")
    @GetMapping("/groups")
    GroupList groups(
            @AuthenticationPrincipal Caller caller, @RequestParam(required = false) @Nullable String restaurant) {
        return new GroupList(groups.inRestaurant(restaurants.resolve(caller, restaurant)));
    }

    @Operation(summary = "Make a group, or set the roles of the group of that name")
    @PostMapping("/groups")
    Groups.Group saveGroup(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestBody Groups.NewGroup group) {
        return groups.save(restaurants.resolve(caller, restaurant), group);
    }

    @Operation(summary = "Delete a group")
    @DeleteMapping("/groups/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteGroup(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @PathVariable UUID id) {
        groups.delete(restaurants.resolve(caller, restaurant), id);
    }
}
