package orderup.staff.accounts;

import java.util.Set;
import java.util.UUID;
import orderup.staff.requests.RestaurantResolver;
import orderup.staff.requests.StaffRefusal;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.access.Role;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** The page on which a manager creates, changes and deletes groups. */
@Controller
@RequestMapping("/r/{restaurant}/staff/groups")
@Needs(Permission.MANAGE)
class GroupPages {
    private static final String LIST = "redirect:/r/{restaurant}/staff/groups?done=";

    private final Groups groups;
    private final RestaurantResolver restaurants;

    GroupPages(Groups groups, RestaurantResolver restaurants) {
        this.groups = groups;
        this.restaurants = restaurants;
    }

    @GetMapping
    ModelAndView list(@PathVariable String restaurant) {
        restaurants.check(restaurant);
        return page(restaurant).addObject("group", new Groups.NewGroup("", Set.of()));
    }

    @PostMapping
    ModelAndView save(
            @PathVariable String restaurant, @ModelAttribute("group") Groups.NewGroup group, BindingResult form) {
        restaurants.check(restaurant);
        try {
            groups.save(restaurant, group);
            return new ModelAndView(LIST + "saved");
        } catch (StaffRefusal e) {
            e.addTo(form);
            return page(restaurant);
        }
    }

    @PostMapping("/{id}/delete")
    String delete(@PathVariable String restaurant, @PathVariable UUID id) {
        groups.delete(restaurant, id);
        return LIST + "deleted";
    }

    private ModelAndView page(String restaurant) {
        return new ModelAndView("staff/groups")
                .addObject("groups", groups.inRestaurant(restaurant))
                .addObject("grantable", Roles.upTo(Role.MANAGER));
    }
}
