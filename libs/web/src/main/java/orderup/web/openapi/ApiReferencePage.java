package orderup.web.openapi;

import orderup.web.access.OpenToAnyone;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Swagger UI, started by a script of our own because the content security policy forbids an inline one. */
@Controller
@OpenToAnyone
class ApiReferencePage {
    @GetMapping({"/swagger-ui.html", "/swagger-ui/index.html"})
    String page() {
        return "api/reference";
    }
}
