package orderup.system.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import orderup.testkit.Http;

/** Fills in the pages' forms as a browser would. */
final class Forms {
    private static final Pattern CSRF = Pattern.compile("name=\"csrf-token\" content=\"([^\"]+)\"");

    private Forms() {}

    /** Opens a page and posts its form, which must be accepted. Returns the new cookies, as a Cookie header. */
    static String submit(String url, String path, String fields) {
        var browser = new Http(url, null);
        Http.Reply page = browser.get(path);
        Matcher csrf = CSRF.matcher(page.text());
        assertThat(csrf.find()).as(page.text()).isTrue();
        Http.Reply reply = browser.post(
                path,
                fields,
                "Content-Type",
                "application/x-www-form-urlencoded",
                "Cookie",
                cookies(page),
                "X-CSRF-TOKEN",
                csrf.group(1));
        assertThat(reply.status()).as(reply.text()).isBetween(302, 303);
        return cookies(reply);
    }

    private static String cookies(Http.Reply reply) {
        return reply.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";", 2)[0])
                .collect(Collectors.joining("; "));
    }
}
