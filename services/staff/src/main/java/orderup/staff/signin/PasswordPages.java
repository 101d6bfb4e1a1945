package orderup.staff.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import orderup.staff.Objection;
import orderup.staff.Objections;
import orderup.staff.Throttle;
import orderup.staff.credentials.Credentials;
import orderup.staff.people.Accounts;
import orderup.staff.people.Passwords;
import orderup.staff.people.Person;
import orderup.web.access.Caller;
import orderup.web.access.Needs;
import orderup.web.access.OpenToAnyone;
import orderup.web.access.Permission;
import orderup.web.problems.HttpRefusal;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Changing one's own password, and setting it by a link. */
@Controller
class PasswordPages {
    private final Passwords passwords;
    private final PasswordCheck check;
    private final Accounts accounts;
    private final Credentials credentials;
    private final Browsers browsers;
    private final Objections objections;

    PasswordPages(
            Passwords passwords,
            PasswordCheck check,
            Accounts accounts,
            Credentials credentials,
            Browsers browsers,
            Objections objections) {
        this.passwords = passwords;
        this.check = check;
        this.accounts = accounts;
        this.credentials = credentials;
        this.browsers = browsers;
        this.objections = objections;
    }

    @GetMapping("/password")
    @Needs(Permission.READ)
    ModelAndView form() {
        return page(Map.of());
    }

    @PostMapping("/password")
    @Needs(Permission.READ)
    ModelAndView change(
            @AuthenticationPrincipal Caller caller,
            @RequestParam(defaultValue = "") String current,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response) {
        Person person = credentials
                .accountOf(caller)
                .filter(id -> caller.person())
                .flatMap(accounts::find)
                .orElseThrow(() -> HttpRefusal.notFound("A token or a device has no password."));
        try {
            check.check(person.username(), current, request);
            passwords.change(person, password);
        } catch (Throttle.TooSoon e) {
            e.mark(response);
            return page(Map.of()).addObject("wait", e.seconds());
        } catch (AuthenticationException e) {
            return page(Map.of("current", objections.word("password-wrong")));
        } catch (Objection e) {
            return page(e.faults());
        }
        browsers.signIn(person.id(), browsers.kindOf(request), request, response);
        return new ModelAndView("redirect:/password?done=password-changed");
    }

    @GetMapping("/welcome/{secret}")
    @OpenToAnyone
    ModelAndView welcome(@PathVariable String secret) {
        return new ModelAndView("staff/welcome")
                .addObject("person", passwords.invitedBy(secret).orElse(null))
                .addObject("faults", Map.of());
    }

    @PostMapping("/welcome/{secret}")
    @OpenToAnyone
    ModelAndView set(@PathVariable String secret, @RequestParam(defaultValue = "") String password) {
        try {
            passwords.setByLink(secret, password);
            return new ModelAndView("redirect:/sign-in?done=password-set");
        } catch (Objection e) {
            return welcome(secret).addObject("faults", e.faults());
        }
    }

    private static ModelAndView page(Map<String, String> faults) {
        return new ModelAndView("staff/password", "faults", faults);
    }
}
