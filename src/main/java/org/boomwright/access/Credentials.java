package org.boomwright.access;

import java.util.Collection;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.UserDetails;

/** An account as Spring Security sees it. A session keeps this, and so remembers which password opened it. */
record Credentials(Account account, String passwordHash) implements UserDetails {
    @Override
    public Collection<? extends GrantedAuthority> getAuthorities() {
        return AuthorityUtils.createAuthorityList(account.administrator() ? "ROLE_ADMINISTRATOR" : "ROLE_DESIGNER");
    }

    @Override
    public String getPassword() {
        return passwordHash;
    }

    @Override
    public String getUsername() {
        return account.login();
    }

    @Override
    public String toString() {
        return account.login();
    }
}
