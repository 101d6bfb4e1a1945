package orderup.server.webhooks;

import java.util.TreeSet;
import orderup.contracts.EventCodec;
import orderup.platform.access.Caller;
import orderup.platform.access.Needs;
import orderup.platform.access.Permission;
import orderup.platform.kafka.Directory;
import orderup.platform.pages.ScriptPage;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
@Needs(Permission.MANAGE)
class WebhookPage {
    private final Directory directory;

    WebhookPage(Directory directory) {
        this.directory = directory;
    }

    @GetMapping("/r/{restaurant}/webhooks")
    ModelAndView page(@PathVariable String restaurant, @AuthenticationPrincipal Caller caller) {
        directory.check(restaurant);
        return ScriptPage.of("webhooks/webhooks", restaurant, caller)
                .addObject("events", new TreeSet<>(EventCodec.types().keySet()));
    }
}
