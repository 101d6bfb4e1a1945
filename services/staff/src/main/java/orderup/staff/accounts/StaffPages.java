package orderup.staff.accounts;

import jakarta.validation.Valid;
import java.util.List;
import java.util.UUID;
import orderup.staff.requests.RestaurantResolver;
import orderup.staff.requests.StaffRefusal;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.access.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The pages on which a manager finds, adds, approves, edits and removes people. */
@Controller
@RequestMapping("/r/{restaurant}/staff")
@Needs(Permission.MANAGE)
class StaffPages {
    private static final String LIST = "redirect:/r/{restaurant}/staff?done=";

    private final AccountAdministration administration;
    private final Accounts accounts;
    private final Groups groups;
    private final RestaurantResolver restaurants;

    StaffPages(AccountAdministration administration, Accounts accounts, Groups groups, RestaurantResolver restaurants) {
        this.administration = administration;
        this.accounts = accounts;
        this.groups = groups;
        this.restaurants = restaurants;
    }

    @GetMapping
    ModelAndView list(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String restaurant,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) @Nullable UUID cursor) {
        return new ModelAndView("staff/list")
                .addObject("q", q)
                .addObject(
                        "matches",
                        accounts.search(
                                restaurants.resolve(caller, restaurant), caller.role() == Role.ADMIN, q, cursor, 100))
                .addObject("waiting", accounts.inRestaurant(restaurant, false))
                .addObject("grantable", Roles.upTo(Role.MANAGER));
    }

    @GetMapping("/new")
    ModelAndView blank(@AuthenticationPrincipal Caller caller, @PathVariable String restaurant) {
        restaurants.check(restaurant);
        return form(caller, null).addObject("profile", Profile.named("", "")).addObject("rights", RightsForm.NEW);
    }

    @PostMapping("/new")
    ModelAndView add(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String restaurant,
            @ModelAttribute Profile profile,
            BindingResult form,
            @Valid @ModelAttribute("rights") RightsForm rights) {
        try {
            if (!form.hasErrors()) {
                return invited(administration.add(caller, restaurant, profile, rights.chosenRoles()));
            }
        } catch (StaffRefusal e) {
            e.addTo(form);
        }
        return form(caller, null);
    }

    @GetMapping("/{id}")
    ModelAndView edit(@AuthenticationPrincipal Caller caller, @PathVariable String restaurant, @PathVariable UUID id) {
        Person person = administration.get(caller, id);
        return form(caller, person)
                .addObject("profile", person.profile())
                .addObject("rights", RightsForm.of(person, restaurants.zoneOf(restaurant)));
    }

    @PostMapping("/{id}")
    ModelAndView save(
            @AuthenticationPrincipal Caller caller,
            @PathVariable String restaurant,
            @PathVariable UUID id,
            @ModelAttribute Profile profile,
            BindingResult form,
            @Valid @ModelAttribute("rights") RightsForm rights) {
        try {
            if (!form.hasErrors()) {
                administration.change(caller, id, rights.toChange(profile, restaurants.zoneOf(restaurant)));
                return new ModelAndView(LIST + "saved");
            }
        } catch (StaffRefusal e) {
            e.addTo(form);
        }
        return form(caller, administration.get(caller, id));
    }

    @PostMapping("/{id}/approve")
    String approve(@AuthenticationPrincipal Caller caller, @PathVariable UUID id, @RequestParam Role role) {
        administration.change(caller, id, PersonChange.approval(role));
        return LIST + "approved";
    }

    @PostMapping("/{id}/link")
    ModelAndView invite(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
        return invited(administration.invite(caller, id));
    }

    @PostMapping("/{id}/remove")
    ModelAndView remove(
            @AuthenticationPrincipal Caller caller, @PathVariable String restaurant, @PathVariable UUID id) {
        try {
            administration.remove(caller, id);
            return new ModelAndView(LIST + "deleted");
        } catch (StaffRefusal e) {
            return edit(caller, restaurant, id).addObject("refused", e.getMessage());
        }
    }

    private ModelAndView form(Caller caller, @Nullable Person person) {
        return new ModelAndView("staff/person")
                .addObject("person", person)
                .addObject("outranks", person != null && person.role() == Role.ADMIN && caller.role() != Role.ADMIN)
                .addObject("grantable", Roles.upTo(caller.role()))
                .addObject("allGroups", person == null ? List.of() : groups.inRestaurant(person.restaurant()));
    }

    private static ModelAndView invited(StaffInvitation invitation) {
        return new ModelAndView("staff/invited", "invitations", List.of(invitation));
    }
}
