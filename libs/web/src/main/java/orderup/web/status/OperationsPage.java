package orderup.web.status;

import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.pages.ScriptPage;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The operations page. Any process can serve it, because its script asks each service separately. */
@Controller
@Needs(Permission.ADMINISTER)
class OperationsPage {
    @GetMapping("/operations")
    ModelAndView page(@AuthenticationPrincipal Caller caller) {
        return ScriptPage.of("operations/operations", "", caller);
    }
}
