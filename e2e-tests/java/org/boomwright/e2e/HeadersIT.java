package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.net.http.HttpHeaders;
import org.junit.jupiter.api.Test;

class HeadersIT {
    @Test
    void personalLinksAreKeptFromSearchEnginesAndEveryAnswerHasAPolicy() throws IOException {
        assertThat(get("expert/a-token").getHeaderField("X-Robots-Tag")).contains("noindex");
        assertThat(get("review/a-token").getHeaderField("X-Robots-Tag")).contains("noindex");
        assertThat(get("calculators").getHeaderField("X-Robots-Tag")).isNull();
        assertThat(get("icon.svg").getHeaderField("Content-Security-Policy")).contains("default-src 'self'");
        assertThat(get("login").getHeaderField("Content-Security-Policy"))
                .contains("'nonce-")
                .isNotEqualTo(get("login").getHeaderField("Content-Security-Policy"));
    }

    @Test
    void aScriptThatSlipsIntoAPageDoesNotRun() {
        Browser visitor = Browser.desktop(App.shared()).open("calculators");
        visitor.script("document.body.insertAdjacentHTML('beforeend', '<b id=slipped onclick=\"window.ran = true\">')");
        Object ran = visitor.script("slipped.click(); return window.ran");
        assertThatThrownBy(visitor::close).hasMessageContaining("script-src");
        assertThat(ran).isNull();
    }

    @Test
    void aSendersOwnForwardedAddressDoesNotLiftTheSignInLock() {
        for (int attempt = 1; attempt <= 5; attempt++) {
            signIn("192.0.2." + attempt + ", 192.168.1.20", "a wrong password");
        }

        assertThat(signIn("192.0.2.6, 192.168.1.20", App.PASSWORD).firstValue("Location"))
                .get()
                .asString()
                .contains("error");
        HttpHeaders neighbour = signIn("192.168.1.21", App.PASSWORD);
        assertThat(neighbour.firstValue("Location"))
                .get()
                .asString()
                .startsWith("https://")
                .doesNotContain("error");
        assertThat(neighbour.firstValue("Set-Cookie")).get().asString().contains("Secure");
    }

    /** As a proxy on loopback passes it on. */
    private static HttpHeaders signIn(String forwardedFor, String password) {
        return App.shared().signIn(password, "X-Forwarded-For", forwardedFor, "X-Forwarded-Proto", "https");
    }

    private static URLConnection get(String path) throws IOException {
        return URI.create(App.shared().url(path)).toURL().openConnection();
    }
}
