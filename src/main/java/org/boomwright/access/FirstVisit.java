package org.boomwright.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.boomwright.storage.Settings;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Service;

/** Lets the first visitor create the administrator: freely on this computer, and with a token from anywhere else. */
@Service
public class FirstVisit {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?");

    private static final Pattern PROXY_HEADER = Pattern.compile("(?i)via|forwarded|x-forwarded-.*|x-real-ip");

    private final Accounts accounts;
    private final boolean exposed;
    private final String token = LinkTokens.create();

    FirstVisit(Accounts accounts, Settings settings, Environment environment) {
        this.accounts = accounts;
        this.exposed = !isLoopback(environment.getProperty("server.address", ""))
                || !settings.publicUrl().isEmpty();
    }

    public boolean isPending() {
        return accounts.isEmpty();
    }

    /** For the console only. It lapses with the process, and once an account exists. */
    public String token() {
        return token;
    }

    /**
     * A proxy or a rebound host name can bring a stranger to a loopback socket, so the request counts too. A proxy that
     * adds no header still passes on the browser's word of which address it opened.
     */
    public boolean needsToken(HttpServletRequest request) {
        return exposed
                || !isLoopback(request.getRemoteAddr())
                || !isLoopback(request.getServerName())
                || request.getServerPort() != request.getLocalPort()
                || request.getProtocol().equals("HTTP/1.0")
                || Collections.list(request.getHeaderNames()).stream().anyMatch(PROXY_HEADER.asMatchPredicate())
                || Stream.of("Origin", "Referer")
                        .map(request::getHeader)
                        .anyMatch(page -> page != null && !isOwnPage(page, request.getLocalPort()));
    }

    private static boolean isOwnPage(String address, int port) {
        return address.matches("https?://(" + LOOPBACK + ")(:" + port + ")" + (port == 80 ? "?" : "") + "(/.*)?");
    }

    public Account createAdministrator(HttpServletRequest request, String givenToken, String login, String password) {
        if (needsToken(request)
                && !MessageDigest.isEqual(
                        token.getBytes(UTF_8), givenToken.strip().getBytes(UTF_8))) {
            throw new InputException("Set-up token", "is not the one on the server's console");
        }
        return accounts.createFirstAdministrator(login, password);
    }

    private static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }
}
