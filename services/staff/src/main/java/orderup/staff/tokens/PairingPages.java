package orderup.staff.tokens;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.Optional;
import orderup.staff.requests.AttemptThrottle;
import orderup.staff.signin.BrowserSessions;
import orderup.web.access.OpenToAnyone;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The page on which a pairing code is typed into a tablet or a display. */
@Controller
@RequestMapping("/pair")
@OpenToAnyone
class PairingPages {
    private final Pairings pairings;
    private final BrowserSessions sessions;
    private final AttemptThrottle throttle;

    PairingPages(Pairings pairings, BrowserSessions sessions, Clock clock) {
        this.pairings = pairings;
        this.sessions = sessions;
        this.throttle = new AttemptThrottle(10, clock);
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
        } catch (AttemptThrottle.TooManyAttempts e) {
            e.applyTo(response);
            return form().addObject("wait", e.seconds());
        }
        Optional<String> secret = pairings.redeem(code);
        if (secret.isEmpty()) {
            return form().addObject("wrong", code);
        }
        throttle.refund(request.getRemoteAddr());
        sessions.replaceSecret(secret.get(), request, response);
        return new ModelAndView("redirect:/");
    }
}
