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
        FirstVisit firstVisit = new FirstVisit(
                null,
                new Settings("data", "", "", 0, 1, 1),
                new MockEnvironment().withProperty("server.address", boundTo));
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(visitor);
        request.setServerName(host);
        assertThat(firstVisit.needsToken(request)).isEqualTo(needsToken);
    }
}
