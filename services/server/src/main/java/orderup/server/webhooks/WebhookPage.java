package orderup.server.webhooks;

import java.util.TreeSet;
import orderup.contracts.EventCodec;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.pages.ScriptPage;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Needs(Permission.MANAGE)
class WebhookPage {
    private final RestaurantDirectory directory;

    WebhookPage(RestaurantDirectory directory) {
        this.directory = directory;
    }

    @GetMapping("/r/{restaurant}/webhooks")
    ModelAndView page(@PathVariable String restaurant, @AuthenticationPrincipal Caller caller) {
        directory.check(restaurant);
        return ScriptPage.of("webhooks/webhooks", restaurant, caller)
                .addObject("events", new TreeSet<>(EventCodec.types().keySet()));
    }
}
