package orderup.staff.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import orderup.contracts.Restaurant;
import orderup.messaging.restaurants.RestaurantDirectory;
import orderup.staff.requests.AttemptThrottle;
import orderup.staff.requests.StaffRefusal;
import orderup.web.access.OpenToAnyone;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The form on which people register themselves. */
@Controller
@RequestMapping("/register")
@OpenToAnyone
class RegistrationPages {
    private final Registrations registrations;
    private final RestaurantDirectory directory;

    RegistrationPages(Registrations registrations, RestaurantDirectory directory) {
        this.registrations = registrations;
        this.directory = directory;
    }

    @GetMapping
    ModelAndView form(@RequestParam(defaultValue = "") String restaurant) {
        return page(restaurant).addObject("profile", Profile.named("", "")).addObject("faults", Map.of());
    }

    @PostMapping
    ModelAndView register(
            @ModelAttribute Profile profile,
            BindingResult form,
            @RequestParam(defaultValue = "") String restaurant,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        Restaurant chosen = directory.find(restaurant).orElse(null);
        try {
            registrations.register(chosen, profile, password, request.getRemoteAddr());
            return new ModelAndView("redirect:/sign-in?done=registered");
        } catch (StaffRefusal e) {
            e.addTo(form);
            return page(restaurant).addObject("faults", e.faults());
        } catch (AttemptThrottle.TooManyAttempts e) {
            e.applyTo(response);
            return page(restaurant).addObject("faults", Map.of()).addObject("wait", e.seconds());
        }
    }

    private ModelAndView page(String restaurant) {
        return new ModelAndView("staff/register")
                .addObject("restaurants", directory.all())
                .addObject("chosen", restaurant);
    }
}
