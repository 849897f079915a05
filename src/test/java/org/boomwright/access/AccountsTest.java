package org.boomwright.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.boomwright.StorageTest;
import org.junit.jupiter.api.Test;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

class AccountsTest extends StorageTest {
    @Test
    void namesAreUniqueWhateverTheirCase() {
        Account designer = newDesigner();
        assertThatThrownBy(() ->
                        accounts.create(" " + designer.login().toUpperCase(Locale.ROOT), "another password", false))
                .hasMessageContaining("taken");
    }

    @Test
    void onlyAHashOfThePasswordIsStored() {
        String stored =
                accounts.credentials(newDesigner().login()).orElseThrow().passwordHash();
        assertThat(stored).startsWith("{bcrypt}").doesNotContain("a long password");
    }

    @Test
    void aChangeOfPasswordNeedsTheCurrentOne() {
        Account designer = newDesigner();
        assertThatThrownBy(() -> accounts.changePassword(designer, "a wrong guess", "the new password"))
                .hasMessageStartingWith("Current password");
        accounts.changePassword(designer, "a long password", "the new password");
        assertThat(signIn(new SignInProvider(accounts), designer, "the new password")
                        .isAuthenticated())
                .isTrue();
    }

    @Test
    void thereIsOnlyOneFirstAdministrator() {
        assertThat(accounts.createFirstAdministrator("first", "a long password").administrator())
                .isTrue();
        assertThatThrownBy(() -> accounts.createFirstAdministrator("second", "a long password"))
                .hasMessageContaining("already done");
    }

    @Test
    void failuresLockTheNameButSuccessesDoNot() {
        Account designer = newDesigner();
        SignInProvider provider = new SignInProvider(accounts);
        for (int attempt = 0; attempt < 5; attempt++) {
            assertThat(signIn(provider, designer, "a long password").isAuthenticated())
                    .isTrue();
            assertThatThrownBy(() -> signIn(provider, designer, "a wrong guess"))
                    .isInstanceOf(BadCredentialsException.class);
        }
        assertThatThrownBy(() -> signIn(provider, designer, "a long password")).isInstanceOf(LockedException.class);
    }

    private static Authentication signIn(SignInProvider provider, Account account, String password) {
        return provider.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(account.login(), password));
    }
}
