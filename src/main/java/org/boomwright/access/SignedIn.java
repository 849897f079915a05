package org.boomwright.access;

import java.util.Optional;
import org.boomwright.input.InputException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Service;

/** The designer behind the current request. */
@Service
public class SignedIn {
    private final Accounts accounts;

    SignedIn(Accounts accounts) {
        this.accounts = accounts;
    }

    /** Empty for a visitor, and for a session whose password has since been changed. */
    public Optional<Account> account() {
        return session().filter(this::isCurrent).map(Credentials::account);
    }

    public Account require() {
        return account().orElseThrow(() -> new InputException("Session", "has ended; reload the page and sign in"));
    }

    boolean isOutdated() {
        return session().filter(credentials -> !isCurrent(credentials)).isPresent();
    }

    private boolean isCurrent(Credentials credentials) {
        return accounts.credentials(credentials.getUsername())
                .filter(credentials::equals)
                .isPresent();
    }

    private static Optional<Credentials> session() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Credentials credentials
                ? Optional.of(credentials)
                : Optional.empty();
    }
}
