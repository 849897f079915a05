package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.boomwright.StorageTest;
import org.boomwright.release.FormatOne;
import org.boomwright.storage.Database;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Runs the migrations and every storage test again, on PostgreSQL. */
@Tag("no-retry")
class PostgresStorageIT {
    private static final String SETTING = "boomwright.database";

    @TestFactory
    Stream<DynamicTest> storageTestsPassOnPostgres() {
        String database = Postgres.newDatabase();
        System.setProperty(SETTING, database);
        Stream<DynamicTest> tests = ReflectionSupport.findAllClassesInPackage(
                        "org.boomwright",
                        type -> StorageTest.class.isAssignableFrom(type)
                                && !java.lang.reflect.Modifier.isAbstract(type.getModifiers()),
                        name -> name.endsWith("Test"))
                .stream()
                .map(type -> DynamicTest.dynamicTest(type.getSimpleName(), () -> run(type)));
        return Stream.concat(tests, Stream.of(DynamicTest.dynamicTest("and they did use it", () -> {
            try (Database postgres = Database.open("", database)) {
                assertThat(JdbcClient.create(postgres)
                                .sql("select count(*) from study")
                                .query(Integer.class)
                                .single())
                        .isPositive();
            }
        })));
    }

    @Test
    void theFirstReleasesBackupRestoresWholeBesideAnotherProgramsTable() throws IOException, SQLException {
        String url = Postgres.newDatabase();
        try (Database startedOnce = Database.open("", url)) {
            Flyway.configure().dataSource(startedOnce).load().migrate();
            JdbcClient jdbc = JdbcClient.create(startedOnce);
            jdbc.sql("create table payroll as select 7 as amount").update();

            FormatOne.assertBackupRestores(url);

            assertThat(jdbc.sql("select amount from payroll")
                            .query(Integer.class)
                            .list())
                    .containsExactly(7);
        }
    }

    @AfterAll
    static void forgetTheDatabase() {
        System.clearProperty(SETTING);
    }

    private static void run(Class<?> test) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(test))
                                .build(),
                        listener);
        TestExecutionSummary summary = listener.getSummary();
        StringWriter failures = new StringWriter();
        summary.printFailuresTo(new PrintWriter(failures), 20);
        assertThat(summary.getTotalFailureCount()).as(failures.toString()).isZero();
        assertThat(summary.getTestsSucceededCount()).isPositive();
    }
}
