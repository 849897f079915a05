package org.boomwright.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.boomwright.storage.Timestamps;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The designers' accounts. Sign-in names ignore letter case. */
@Service
public class Accounts {
    public static final int SHORTEST_PASSWORD = 10;
    // The most that bcrypt reads.
    private static final int LONGEST_PASSWORD_BYTES = 72;
    private static final int LONGEST_LOGIN = 100;

    private final JdbcClient jdbc;
    private final ApplicationEventPublisher events;
    private final PasswordEncoder passwords = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    Accounts(JdbcClient jdbc, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.events = events;
    }

    public boolean isEmpty() {
        return jdbc.sql("select count(*) from account").query(Integer.class).single() == 0;
    }

    public List<Account> all() {
        return jdbc.sql("select * from account order by login")
                .query(Accounts::read)
                .list();
    }

    /** Succeeds once in the life of a database. */
    @Transactional
    public Account createFirstAdministrator(String login, String password) {
        try {
            jdbc.sql("insert into installation (id, created_at) values (1, ?)")
                    .param(Timestamps.now())
                    .update();
        } catch (DuplicateKeyException e) {
            throw new InputException("Set-up", "is already done; sign in instead");
        }
        return create(login, password, true);
    }

    @Transactional
    public Account create(String login, String password, boolean administrator) {
        String name = Require.text("Name", normalise(login), LONGEST_LOGIN);
        Account account = new Account(UUID.randomUUID().toString(), name, administrator, Instant.now());
        try {
            jdbc.sql("insert into account (id, login, password_hash, administrator, created_at) values (?, ?, ?, ?, ?)")
                    .params(account.id(), name, hash(password), administrator, Timestamps.of(account.createdAt()))
                    .update();
        } catch (DuplicateKeyException e) {
            throw new InputException("Name", "is taken by another account");
        }
        events.publishEvent(new AccountCreated(account));
        return account;
    }

    /** Also ends every session that was opened with the old password. */
    public void setPassword(Account account, String password) {
        jdbc.sql("update account set password_hash = ? where id = ?")
                .params(hash(password), account.id())
                .update();
    }

    public void changePassword(Account account, String currentPassword, String newPassword) {
        if (credentials(account.login())
                .filter(found -> passwords.matches(currentPassword, found.passwordHash()))
                .isEmpty()) {
            throw new InputException("Current password", "is not right");
        }
        setPassword(account, newPassword);
    }

    Optional<Credentials> credentials(String login) {
        return jdbc.sql("select * from account where login = ?")
                .param(normalise(login).replace("\0", ""))
                .query((row, index) -> new Credentials(read(row, index), row.getString("password_hash")))
                .optional();
    }

    PasswordEncoder passwords() {
        return passwords;
    }

    static String normalise(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    private String hash(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new InputException("Password", "needs at least " + SHORTEST_PASSWORD + " characters");
        }
        if (password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
            throw new InputException("Password", "may be " + LONGEST_PASSWORD_BYTES + " bytes long at most");
        }
        return passwords.encode(password);
    }

    private static Account read(ResultSet row, int unusedIndex) throws SQLException {
        return new Account(
                row.getString("id"),
                row.getString("login"),
                row.getBoolean("administrator"),
                Timestamps.read(row, "created_at"));
    }
}
