package orderup.platform.pages;

import java.util.List;
import orderup.contracts.Restaurant;
import orderup.platform.access.Caller;
import orderup.platform.access.Needs;
import orderup.platform.access.Permission;
import orderup.platform.kafka.Directory;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Needs(Permission.READ)
class HomePages {
    private final Directory directory;

    HomePages(Directory directory) {
        this.directory = directory;
    }

    @GetMapping("/")
    ModelAndView home(@AuthenticationPrincipal Caller caller) {
        String own = caller.restaurant();
        if (own != null) {
            String screen = caller.station() != null ? "/station" : caller.device() ? "/guests" : "";
            return new ModelAndView("redirect:" + Office.pathOf(own) + screen);
        }
        List<Restaurant> all = directory.all();
        return all.size() == 1
                ? new ModelAndView("redirect:" + Office.pathOf(all.get(0).id()))
                : new ModelAndView("office/restaurants", "restaurants", all);
    }

    @GetMapping({"/r/{restaurant}", "/r/{restaurant}/"})
    String restaurant(@PathVariable String restaurant) {
        directory.check(restaurant);
        return "office/home";
    }
}
