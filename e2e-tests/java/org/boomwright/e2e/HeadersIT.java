package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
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

    private static URLConnection get(String path) throws IOException {
        return URI.create(App.shared().url(path)).toURL().openConnection();
    }
}
