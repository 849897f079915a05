package org.boomwright.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.catalina.util.NetMask;
import org.boomwright.input.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes a visitor's address from {@code X-Forwarded-For}, as far back as the proxies that the operator has named. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class TrustedProxies extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(TrustedProxies.class);
    private static final String SETTING = "boomwright.trusted-proxies";
    private static final String BYTE = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    /** Anything else would be looked up as a host name. */
    private static final Pattern ADDRESS =
            Pattern.compile(BYTE + "(\\." + BYTE + "){3}|\\p{XDigit}{0,4}:[\\p{XDigit}:.]+");

    private static final int MOST_WARNINGS = 20;

    private final List<NetMask> proxies;
    private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

    TrustedProxies(@Value("${" + SETTING + "}") String named) {
        proxies = Pattern.compile("[,\\s]+")
                .splitAsStream(named)
                .filter(range -> !range.isEmpty())
                .map(TrustedProxies::range)
                .toList();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String visitor = visitor(request);
        chain.doFilter(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getRemoteAddr() {
                        return visitor;
                    }
                },
                response);
    }

    /** Each proxy appends its sender, so whatever stands before the last stranger may be that stranger's invention. */
    private String visitor(HttpServletRequest request) {
        String sender = request.getRemoteAddr();
        String forwarded = String.join(",", Collections.list(request.getHeaders("X-Forwarded-For")));
        if (forwarded.isBlank()) {
            return sender;
        }
        if (!isTrusted(sender) && warnedOf.size() < MOST_WARNINGS && warnedOf.add(sender)) {
            LOG.warn(
                    "X-Forwarded-For from {} is ignored, so all its visitors share one sign-in limit."
                            + " If that is your proxy, set --{}={}",
                    sender,
                    SETTING,
                    sender);
        }
        String[] senders = forwarded.split(",", -1);
        for (int hop = senders.length - 1; hop >= 0 && isTrusted(sender); hop--) {
            sender = withoutPort(senders[hop].strip());
        }
        return sender;
    }

    /** Some proxies add the port, which changes with every connection. */
    private static String withoutPort(String sender) {
        return sender.replaceFirst("^(?:\\[(.+)]|([\\d.]+))(?::\\d+)?$", "$1$2");
    }

    private boolean isTrusted(String sender) {
        if (!ADDRESS.matcher(sender).matches()) {
            return false;
        }
        try {
            InetAddress address = InetAddress.getByName(sender);
            return proxies.stream().anyMatch(proxy -> proxy.matches(address));
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    private static NetMask range(String range) {
        InputException refusal = new InputException(
                SETTING, "\"" + range + "\" is not an address like 10.0.0.5, or a range like 10.0.0.0/24");
        if (!ADDRESS.matcher(range.replaceFirst("/\\d+$", "")).matches()) {
            throw refusal;
        }
        try {
            return new NetMask(range);
        } catch (IllegalArgumentException malformed) {
            throw refusal;
        }
    }
}
