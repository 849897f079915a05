package org.boomwright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.util.stream.Stream;

@AnalyzeClasses(
        packages = "org.boomwright",
        importOptions = {ImportOption.DoNotIncludeTests.class, ArchitectureTest.NoTestClasses.class})
class ArchitectureTest {
    private static final String[] ENGINEERING = packages(
            "input",
            "geometry",
            "hydraulics",
            "plot",
            "drawing",
            "search",
            "grains",
            "loader",
            "excavator",
            "calculators",
            "decision");

    @ArchTest
    static final ArchRule LAYERS = layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("Engineering")
            .definedBy(ENGINEERING)
            .layer("Files")
            .definedBy(packages("files"))
            .layer("Stored")
            .definedBy(packages("storage", "access", "study", "panel"))
            .layer("Pages")
            .definedBy(packages("ui"))
            .layer("Launch")
            .definedBy("org.boomwright", "org.boomwright.cli..", "org.boomwright.server..")
            .ensureAllClassesAreContainedInArchitecture()
            .whereLayer("Launch")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("Pages")
            .mayNotBeAccessedByAnyLayer()
            .whereLayer("Stored")
            .mayOnlyBeAccessedByLayers("Pages", "Launch")
            .whereLayer("Files")
            .mayOnlyBeAccessedByLayers("Stored", "Pages", "Launch");

    @ArchTest
    static final ArchRule NO_CYCLES =
            slices().matching("org.boomwright.(*)..").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule ENGINEERING_IS_PLAIN_JAVA = noClasses()
            .that()
            .resideInAnyPackage(ENGINEERING)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "org.springframework..",
                    "com.vaadin..",
                    "com.fasterxml..",
                    "java.io..",
                    "java.nio.file..",
                    "java.net..",
                    "java.sql..")
            .because("one model serves the pages, the commands and the benchmarks");

    @ArchTest
    static final ArchRule FILES_NEED_NO_SERVER = noClasses()
            .that()
            .resideInAnyPackage(packages("files"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework..", "com.vaadin..")
            .because("the commands read and write files without one");

    @ArchTest
    static final ArchRule DECISION_KNOWS_NO_MACHINE = noClasses()
            .that()
            .resideInAnyPackage(packages("decision", "search", "grains", "files.grains", "ui.panel", "ui.review"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.boomwright..loader..", "org.boomwright..excavator..")
            .because("every kind of study shares them");

    @ArchTest
    static final ArchRule PAGES_HOLD_NO_SQL = noClasses()
            .that()
            .resideInAnyPackage(packages("ui"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("org.springframework.jdbc..");

    @ArchTest
    static final ArchRule EVERY_ROUTE_SAYS_WHO_MAY_OPEN_IT = classes()
            .that()
            .areAnnotatedWith(Route.class)
            .should()
            .beAnnotatedWith(PermitAll.class)
            .orShould()
            .beAnnotatedWith(RolesAllowed.class)
            .orShould()
            .beAnnotatedWith(AnonymousAllowed.class);

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "org.boomwright." + name + "..").toArray(String[]::new);
    }

    static final class NoTestClasses implements ImportOption {
        @Override
        public boolean includes(com.tngtech.archunit.core.importer.Location location) {
            return !location.contains("/test-classes/");
        }
    }
}
