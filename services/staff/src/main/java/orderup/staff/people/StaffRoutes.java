package orderup.staff.people;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import orderup.runtime.validation.Text;
import orderup.staff.Scope;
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

@RestController
@RequestMapping(ApiPaths.ROOT + "/staff")
@Needs(Permission.MANAGE)
class StaffRoutes {
    private final Staff staff;
    private final Accounts accounts;
    private final Groups groups;
    private final Passwords passwords;
    private final Scope scope;

    StaffRoutes(Staff staff, Accounts accounts, Groups groups, Passwords passwords, Scope scope) {
        this.staff = staff;
        this.accounts = accounts;
        this.groups = groups;
        this.passwords = passwords;
        this.scope = scope;
    }

    record NewPerson(
            @Nullable String restaurant,
            @NotNull Profile profile,
            @NotNull Set<@NotNull Role> roles) {}

    record GroupList(List<Groups.Group> groups) {}

    record Reset(@NotBlank @Text(254) String username) {}

    record NewPassword(String secret) {}

    @Operation(summary = "List people by name, or those with every word of q somewhere in their name")
    @GetMapping
    Accounts.Matches list(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable UUID cursor,
            @RequestParam(defaultValue = ResultPage.DEFAULT_LIMIT) int limit) {
        return accounts.search(scope.any(caller, restaurant), false, q, cursor, limit);
    }

    @Operation(summary = "Add an approved person, and get the link with which they set a password")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Staff.Invitation add(@AuthenticationPrincipal Caller caller, @Valid @RequestBody NewPerson request) {
        return staff.add(caller, scope.one(caller, request.restaurant()), request.profile(), request.roles());
    }

    @Operation(summary = "Get a person")
    @GetMapping("/{id}")
    Person one(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        return staff.get(caller, id);
    }

    @Operation(summary = "Edit, approve, disable or lock a person, or set their roles and groups")
    @PatchMapping("/{id}")
    Person change(
            @AuthenticationPrincipal Caller caller, @PathVariable UUID id, @Valid @RequestBody PersonChange change) {
        return staff.change(caller, id, change);
    }

    @Operation(summary = "Remove a person")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void remove(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        staff.remove(caller, id);
    }

    @Operation(summary = "Make a new link with which a person sets their password")
    @PostMapping("/{id}/link")
    Staff.Invitation invite(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        return staff.invite(caller, id);
    }

    @Operation(summary = "Give a user a new random password, shown once")
    @PostMapping("/password-resets")
    @Needs(Permission.ADMINISTER)
    NewPassword reset(@Valid @RequestBody Reset request) {
        return new NewPassword(passwords.reset(request.username()));
    }

    @Operation(summary = "List a restaurant's groups of roles")
    @GetMapping("/groups")
    GroupList groups(
            @AuthenticationPrincipal Caller caller, @RequestParam(required = false) @Nullable String restaurant) {
        return new GroupList(groups.of(scope.one(caller, restaurant)));
    }

    @Operation(summary = "Make a group, or set the roles of the group of that name")
    @PostMapping("/groups")
    Groups.Group saveGroup(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @RequestBody Groups.NewGroup group) {
        return groups.save(scope.one(caller, restaurant), group);
    }

    @Operation(summary = "Delete a group")
    @DeleteMapping("/groups/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteGroup(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(required = false) @Nullable String restaurant,
            @PathVariable UUID id) {
        groups.delete(scope.one(caller, restaurant), id);
    }
}
