package orderup.staff.tokens;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.Optional;
import orderup.staff.Throttle;
import orderup.staff.signin.Browsers;
import orderup.web.access.OpenToAnyone;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/pair")
@OpenToAnyone
class PairingPages {
    private final Pairings pairings;
    private final Browsers browsers;
    private final Throttle throttle;

    PairingPages(Pairings pairings, Browsers browsers, Clock clock) {
        this.pairings = pairings;
        this.browsers = browsers;
        this.throttle = new Throttle(10, clock);
    }

    @GetMapping
    ModelAndView form() {
        return new ModelAndView("staff/pair");
    }

    @PostMapping
    ModelAndView pair(
            @RequestParam(defaultValue = "") String code, HttpServletRequest request, HttpServletResponse response) {
        if (code.isBlank()) {
            return form().addObject("wrong", code);
        }
        try {
            throttle.attempt(request.getRemoteAddr());
        } catch (Throttle.TooSoon e) {
            e.mark(response);
            return form().addObject("wait", e.seconds());
        }
        Optional<String> secret = pairings.redeem(code);
        if (secret.isEmpty()) {
            return form().addObject("wrong", code);
        }
        throttle.excuse(request.getRemoteAddr());
        browsers.hand(secret.get(), request, response);
        return new ModelAndView("redirect:/");
    }
}
