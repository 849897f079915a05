package org.boomwright.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.input.InputException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.springframework.core.io.ClassPathResource;

/** Tells our tables from others in the same database: ours are those that our migrations create. */
final class OwnTables {
    private static final Pattern CREATION = Pattern.compile("(?im)^\\s*create table (\\w+)");

    private OwnTables() {}

    static Set<String> createdBy(MigrationInfo[] migrations) {
        return Stream.of(migrations)
                .filter(migration -> migration.getState() != MigrationState.BASELINE)
                .flatMap(migration -> CREATION.matcher(script(migration)).results())
                .map(creation -> creation.group(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static String script(MigrationInfo migration) {
        ClassPathResource script = new ClassPathResource("db/migration/" + migration.getScript());
        if (!script.exists()) {
            throw new InputException(
                    "Database", "was set up by a newer release or by another program; nothing was changed");
        }
        try {
            return script.getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
