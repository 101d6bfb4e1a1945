package orderup.staff.signin;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.UUID;
import java.util.regex.Pattern;
import orderup.staff.Throttle;
import orderup.staff.credentials.Kind;
import orderup.staff.credentials.Links;
import orderup.web.access.OpenToAnyone;
import orderup.web.problems.HttpRefusal;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

@Controller
@OpenToAnyone
class SignInPages {
    /** A path on this server. A second slash or a backslash at its start would name another host. */
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\x21-\\x7e&&[^{}\\\\]]{0,1000}");

    private final PasswordCheck passwords;
    private final Browsers browsers;
    private final Links links;

    SignInPages(PasswordCheck passwords, Browsers browsers, Links links) {
        this.passwords = passwords;
        this.browsers = browsers;
        this.links = links;
    }

    @GetMapping("/sign-in")
    ModelAndView form(@RequestParam(defaultValue = "/") String next) {
        return new ModelAndView("staff/sign-in", "next", next);
    }

    @PostMapping("/sign-in")
    ModelAndView signIn(
            @RequestParam(defaultValue = "") String username,
            @RequestParam(defaultValue = "") String password,
            @RequestParam(defaultValue = "false") boolean remember,
            @RequestParam(defaultValue = "/") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        ModelAndView again = form(next).addObject("username", username).addObject("remember", remember);
        try {
            Login login = passwords.check(username, password, request);
            browsers.signIn(login.id, remember ? Kind.REMEMBERED : Kind.SIGN_IN, request, response);
            passwords.markFamiliar(login, request, response);
            return onTo(next);
        } catch (Barred e) {
            return e.reason == Barred.Reason.PASSWORD_EXPIRED
                    ? onTo(links.make(e.account, Links.Purpose.SET_PASSWORD))
                    : again.addObject("refused", e.reason);
        } catch (BadCredentialsException e) {
            return again.addObject("refused", "WRONG");
        } catch (Throttle.TooSoon e) {
            e.mark(response);
            return again.addObject("wait", e.seconds());
        }
    }

    @PostMapping("/sign-out")
    ModelAndView signOut(HttpServletRequest request, HttpServletResponse response) {
        browsers.signOut(request, response);
        return onTo("/sign-in?done=signed-out");
    }

    @GetMapping("/visit/{secret}")
    ModelAndView visit(
            @PathVariable String secret,
            @RequestParam(defaultValue = "/") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        UUID account = links.accountOf(secret, Links.Purpose.VISIT)
                .orElseThrow(() -> HttpRefusal.notFound("This link has run out."));
        browsers.signIn(account, Kind.SIGN_IN, request, response);
        return onTo(next);
    }

    private static ModelAndView onTo(String path) {
        var redirect = new RedirectView(LOCAL.matcher(path).matches() ? path : "/");

        redirect.setExposeModelAttributes(false);
        return new ModelAndView(redirect);
    }
}
