package orderup.web.requests;

import org.springframework.boot.web.server.AbstractConfigurableWebServerFactory;
import org.springframework.boot.web.server.Http2;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Offers HTTP/2 under TLS, unless the operator has set {@code server.http2.enabled}. That setting is not on by default,
 * because without TLS it would upgrade the connections of tills, while no browser would use it.
 */
@Component
class Http2UnderTls implements WebServerFactoryCustomizer<AbstractConfigurableWebServerFactory> {
    private final Environment settings;

    Http2UnderTls(Environment settings) {
        this.settings = settings;
    }

    @Override
    public void customize(AbstractConfigurableWebServerFactory server) {
        if (Ssl.isEnabled(server.getSsl()) && !settings.containsProperty("server.http2.enabled")) {
            var http2 = new Http2();
            http2.setEnabled(true);
            server.setHttp2(http2);
        }
    }
}
