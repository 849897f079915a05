package org.boomwright.access;

import java.time.Duration;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks passwords, and refuses to once a name or an address has failed too often. */
final class SignInProvider extends DaoAuthenticationProvider {
    private static final Duration PERIOD = Duration.ofMinutes(5);

    // The tight limit counts a name at one address, so that a stranger elsewhere cannot easily lock a designer out.
    private final RateLimit byNameAndAddress = new RateLimit(5, PERIOD);
    private final RateLimit byAddress = new RateLimit(30, PERIOD);
    private final RateLimit byName = new RateLimit(100, PERIOD);

    SignInProvider(Accounts accounts) {
        super(login -> accounts.credentials(login).orElseThrow(() -> new UsernameNotFoundException("No such account")));
        setPasswordEncoder(accounts.passwords());
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String address = attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
        String name = LinkTokens.hash(Accounts.normalise(attempt.getName()));
        if (!byAddress.tryAttempt(address)
                || !byNameAndAddress.tryAttempt(name + address)
                || !byName.tryAttempt(name)) {
            throw new LockedException("Too many failed attempts");
        }
        Authentication signedIn = super.authenticate(attempt);
        byAddress.refund(address);
        byNameAndAddress.refund(name + address);
        byName.refund(name);
        return signedIn;
    }
}
