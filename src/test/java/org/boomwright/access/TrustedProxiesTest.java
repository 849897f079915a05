package org.boomwright.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.boomwright.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockFilterChain;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class TrustedProxiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            127.0.0.0/8,::1  | 127.0.0.1       | 192.0.2.7                        | 192.0.2.7
            127.0.0.0/8,::1  | 0:0:0:0:0:0:0:1 | [2001:db8::7]:4711               | 2001:db8::7
            127.0.0.0/8,::1  | 127.0.0.1       | 192.0.2.7:4711                   | 192.0.2.7
            127.0.0.0/8,::1  | 127.0.0.1       | 192.0.2.7, 192.168.1.20          | 192.168.1.20
            127.0.0.0/8,::1  | 127.0.0.1       | 192.0.2.7, unknown               | unknown
            127.0.0.0/8,::1  | 192.168.1.20    | 192.0.2.7                        | 192.168.1.20
            10.0.0.0/24, ::1 | 10.0.0.5        | 192.0.2.1, 192.0.2.7, 10.0.0.6   | 192.0.2.7
            10.0.0.5         | 127.0.0.1       | 192.0.2.7                        | 127.0.0.1
            ''               | 127.0.0.1       | 192.0.2.7                        | 127.0.0.1
            """)
    void onlyNamedProxiesSpeakForAVisitor(String named, String sender, String forwarded, String visitor)
            throws Exception {
        assertThat(visitor(new TrustedProxies(named), sender, forwarded)).isEqualTo(visitor);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void theOperatorIsToldOnceWhatToSet(CapturedOutput log) throws Exception {
        TrustedProxies proxies = new TrustedProxies("127.0.0.1");
        visitor(proxies, "10.0.0.5", "192.0.2.7");
        visitor(proxies, "10.0.0.5", "192.0.2.8");
        assertThat(log.getAll()).containsOnlyOnce("--boomwright.trusted-proxies=10.0.0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example", "10.0.0.256", "10.0.0.0/33", "10.*", "1::2::3"})
    void aSettingThatIsNoAddressIsRefused(String named) {
        assertThatThrownBy(() -> new TrustedProxies(named))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(named);
    }

    private static String visitor(TrustedProxies proxies, String sender, String forwarded) throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setRemoteAddr(sender);
        request.addHeader("X-Forwarded-For", forwarded);
        MockFilterChain chain = new MockFilterChain();
        proxies.doFilter(request, new MockHttpServletResponse(), chain);
        return chain.getRequest().getRemoteAddr();
    }
}
