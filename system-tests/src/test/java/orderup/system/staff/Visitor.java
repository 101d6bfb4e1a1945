package orderup.system.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import orderup.testkit.Http;

/** A browser without a screen: it keeps cookies, and sends the CSRF token with its forms. */
final class Visitor {
    private final Http http;
    private final Map<String, String> cookies = new HashMap<>();
    private final String csrf;

    Visitor(String url) {
        http = new Http(url, null);
        Matcher meta = Pattern.compile("name=\"csrf-token\" content=\"([^\"]+)")
                .matcher(get("/sign-in").text());
        assertThat(meta.find()).isTrue();
        csrf = meta.group(1);
    }

    Http.Reply get(String path) {
        return keep(http.get(path, "Cookie", cookies()));
    }

    /** Posts names and values. */
    Http.Reply form(String path, String... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(i -> fields[2 * i] + "=" + URLEncoder.encode(fields[2 * i + 1], UTF_8))
                .collect(Collectors.joining("&"));
        return api(path, body, "Content-Type", "application/x-www-form-urlencoded");
    }

    Http.Reply api(String path, String body, String... headers) {
        return keep(http.post(
                path,
                body,
                Stream.concat(Stream.of("Cookie", cookies(), "X-CSRF-TOKEN", csrf), Stream.of(headers))
                        .toArray(String[]::new)));
    }

    Http.Reply signIn(String username, String password) {
        return form("/sign-in", "username", username, "password", password);
    }

    boolean signedIn() {
        return get("/api/v1/restaurants").status() == 200;
    }

    HttpRequest.Builder request(String path) {
        return http.request(path).header("Cookie", cookies()).header("X-CSRF-TOKEN", csrf);
    }

    private String cookies() {
        return String.join("; ", cookies.values());
    }

    private Http.Reply keep(Http.Reply reply) {
        for (String cookie : reply.headers().allValues("Set-Cookie")) {
            cookies.put(cookie.substring(0, cookie.indexOf('=')), cookie.substring(0, cookie.indexOf(';')));
        }
        return reply;
    }
}
