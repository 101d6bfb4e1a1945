package orderup.platform.web;

import orderup.platform.access.Open;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** Swagger UI, started by a script of our own because the content security policy forbids an inline one. */
@Controller
@Open
class ApiPage {
    @GetMapping({"/swagger-ui.html", "/swagger-ui/index.html"})
    String page() {
        return "api/reference";
    }
}
