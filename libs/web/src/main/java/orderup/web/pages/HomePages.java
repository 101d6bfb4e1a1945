package orderup.web.pages;

import java.util.List;
import orderup.contracts.Restaurant;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

/** The front page, which leads each caller to their restaurant or screen, and each restaurant's own front page. */
@Controller
@Needs(Permission.READ)
class HomePages {
    private final KnownRestaurants restaurants;

    HomePages(KnownRestaurants restaurants) {
        this.restaurants = restaurants;
    }

    @GetMapping("/")
    ModelAndView home(@AuthenticationPrincipal Caller caller) {
        String own = caller.restaurant();
        if (own != null) {
            String screen = caller.station() != null ? "/station" : caller.device() ? "/guests" : "";
            return new ModelAndView("redirect:" + OfficeLayout.pathOf(own) + screen);
        }
        List<Restaurant> all = restaurants.all();
        return all.size() == 1
                ? new ModelAndView("redirect:" + OfficeLayout.pathOf(all.get(0).id()))
                : new ModelAndView("office/restaurants", "restaurants", all);
    }

    @GetMapping({"/r/{restaurant}", "/r/{restaurant}/"})
    String restaurant(@PathVariable String restaurant) {
        restaurants.check(restaurant);
        return "office/home";
    }
}
