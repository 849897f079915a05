package org.boomwright.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.boomwright.storage.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.mock.web.MockHttpServletRequest;

class FirstVisitTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, 127.0.0.1, localhost, false",
        "::1, 0:0:0:0:0:0:0:1, [::1], false",
        "0.0.0.0, 127.0.0.1, localhost, true",
        "127.0.0.1, 192.0.2.7, localhost, true",
        "127.0.0.1, 127.0.0.1, 127.0.0.1.example, true"
    })
    void onlyALocalVisitToALocalServerNeedsNoToken(String boundTo, String visitor, String host, boolean needsToken) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(visitor);
        request.setServerName(host);
        assertThat(boundTo(boundTo).needsToken(request)).isEqualTo(needsToken);
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://127.0.0.1:8080, false",
        "Origin, http://[::1]:8080, false",
        "Referer, http://localhost:8080/setup, false",
        "Origin, https://boomwright.example, true",
        "Origin, http://localhost, true",
        "Origin, http://localhost:80801, true",
        "Origin, null, true",
        "Referer, http://localhost:8080.example/setup, true",
        "X-Forwarded-For, 127.0.0.1, true",
        "x-real-ip, 192.0.2.7, true",
        "Via, 1.1 proxy, true"
    })
    void aProxyThatPosesAsALocalVisitorIsNoticed(String header, String value, boolean needsToken) {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setServerPort(8080);
        request.setLocalPort(8080);
        request.addHeader(header, value);
        assertThat(boundTo("127.0.0.1").needsToken(request)).isEqualTo(needsToken);
    }

    private static FirstVisit boundTo(String address) {
        return new FirstVisit(
                null,
                new Settings("data", "", "", 0, 1, 1),
                new MockEnvironment().withProperty("server.address", address));
    }
}
