package org.boomwright.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.boomwright.Scratch;
import org.boomwright.StorageTest;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.decision.ranking.Ranking;
import org.boomwright.decision.ranking.RankingMethod;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.weights.Questionnaire;
import org.boomwright.excavator.drive.HardwareSet;
import org.boomwright.files.excavator.ExcavatorStudy;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Design;
import org.boomwright.loader.Parameter;
import org.boomwright.loader.analysis.log.Channel;
import org.boomwright.loader.criteria.LoaderCriterion;
import org.boomwright.loader.criteria.Scores;
import org.boomwright.loader.synthesis.SynthesisMode;
import org.boomwright.loader.synthesis.SynthesisSettings;
import org.boomwright.panel.AnswerSheets;
import org.boomwright.panel.Expert;
import org.boomwright.panel.LinkEnded;
import org.boomwright.panel.Panels;
import org.boomwright.panel.ReviewLinks;
import org.boomwright.panel.Reviews;
import org.boomwright.panel.Roster;
import org.boomwright.panel.Stakeholder;
import org.boomwright.panel.outcome.Decisions;
import org.boomwright.panel.outcome.FrozenDecision;
import org.boomwright.panel.outcome.FrozenDecisions;
import org.boomwright.storage.Backup;
import org.boomwright.storage.Database;
import org.boomwright.study.ShortList;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.excavator.DriveRuns;
import org.boomwright.study.excavator.Drives;
import org.boomwright.study.excavator.Excavators;
import org.boomwright.study.loader.LoaderStudies;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Recordings;
import org.boomwright.study.loader.StudyVariant;
import org.boomwright.study.loader.SynthesisRuns;
import org.boomwright.study.loader.VariantSet;
import org.boomwright.study.run.Run;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The data that the first release stored, and what its README says that the services must find in it. */
public final class FormatOne {
    static final Path FOLDER = Surface.RELEASES.resolve("format-1");
    static final String LOADER = "932c489e-d7ad-4a30-b944-01e038b13646";
    static final String EXCAVATOR = "e8eef218-1d40-419c-9627-b06acb49f164";
    static final String EXPERT_A = "cs2anoEz-r_jCrJ29vm7-5FI-1D7Feum";
    static final String EXPERT_B = "XcDnGXmjrn-peh6ONhfvZVRaILIw7ohe";
    static final String STAKEHOLDER_A = "O8-9qi1dTwR_MOFQPiCU4ZpDOr5nS3bQ";
    static final String STAKEHOLDER_B = "LKOOGNnPlzKsPhA0c6ZXH6eRi1y7Y9Hs";
    static final String STAKEHOLDER_C = "8HIBBhuuk-VRDEkEM9QitmxptE0IcoGE";
    static final String PASSWORD = "released-format-1";
    private static final String OWN = "Own Đ-1";
    private static final Map<String, Integer> ROWS = Map.of(
            "account",
            2,
            "study",
            6,
            "study_part",
            19,
            "run",
            2,
            "panel",
            1,
            "guest",
            12,
            "expert",
            9,
            "answer",
            228,
            "stakeholder",
            3,
            "review_comment",
            1);

    private final ApplicationContext services;

    FormatOne(ApplicationContext services) {
        this.services = services;
    }

    /** A new data folder that holds the released H2 file. */
    static Path unpackedDataFolder() {
        Path folder = Scratch.folder("released");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(FOLDER.resolve("boomwright.mv.db.gz")))) {
            Files.copy(in, folder.resolve("boomwright.mv.db"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }

    /** Restores into an empty PostgreSQL database, or with an empty URL into H2. */
    public static void assertBackupRestores(String postgresUrl) throws IOException, SQLException {
        Path folder = Scratch.folder("released");
        try (Database database = Database.open(folder.toString(), postgresUrl);
                InputStream in = Files.newInputStream(FOLDER.resolve("backup.json.gz"))) {
            Backup.restore(database, in);
        }
        assertDatabaseOpens(folder, postgresUrl);
    }

    static void assertDatabaseOpens(Path dataFolder, String postgresUrl) throws IOException {
        try (ConfigurableApplicationContext services =
                StorageTest.startServices("--boomwright.data=" + dataFolder, "--boomwright.database=" + postgresUrl)) {
            FormatOne released = new FormatOne(services);
            released.assertRows();
            released.assertAccountsAndExamples();
            Studies studies = services.getBean(Studies.class);
            released.assertLoader(studies.find(LOADER).orElseThrow());
            released.assertExcavator(studies.find(EXCAVATOR).orElseThrow());
            released.assertLinks();
        }
    }

    void assertLoader(Study study) throws IOException {
        assertThat(study.name()).isEqualTo("15 t wheel loader, 2.7 m³ bucket");
        assertThat(LoaderStudies.model(study).requirements().breakoutForce()).isCloseTo(98_500, within(1e-6));
        assertRunAndVariants(study);
        assertThat(the(ShortList.class).ids(study.id())).containsExactly("V.271", OWN, "R1.001");
        double[] times = the(Recordings.class)
                .log(study, "Simulated stepped dig")
                .orElseThrow()
                .values(Channel.TIME);
        assertThat(times).hasSize(1151);
        assertThat(times[times.length - 1] - times[0]).isCloseTo(23.0, within(0.05));
        assertPeople(study);
        assertDecisions(study);
    }

    void assertExcavator(Study study) {
        assertThat(study.name()).isEqualTo("Tracked backhoe, 1.8 m stick, 0.6 m³");
        ExcavatorStudy model = ExcavatorStudy.read(study.document());
        assertThat(the(Excavators.class).bearing(model).id()).isEqualTo("X1");
        assertThat(the(Excavators.class).log(study).orElseThrow().name()).isEqualTo("synthetic-log-E.csv");
        Drives drives = the(DriveRuns.class).latest(study).orElseThrow();
        assertThat(drives.number()).isOne();
        assertThat(drives.isOutOfDate(model)).isFalse();
        assertThat(drives.result().variants()).hasSize(184);
        assertThat(drives.bestFirst()).extracting(HardwareSet::id).hasSize(14).startsWith("D1.08");
        assertThat(the(ShortList.class).ids(study.id())).containsExactly("D1.08");
        assertThat(the(Panels.class).roster(study).experts())
                .extracting(Expert::name, Expert::origin, FormatOne::answerCounts)
                .containsExactly(tuple("Paper expert", Expert.Origin.PAPER, List.of(2, 0, 0)));
        Decision decision = decision(study);
        assertThat(decision.ranking().places())
                .extracting(Ranking.Place::id)
                .hasSize(10)
                .startsWith("D1.08");
        assertThat(decision.weights().toArray()).containsOnly(new double[] {0.2}, within(1e-12));
    }

    /** An untouched example: the one with published experts, or the one without. */
    void assertExample(Study study, boolean publishedDecision) {
        assertThat(the(LoaderVariants.class).of(study).all()).hasSize(26);
        assertThat(the(Panels.class).roster(study).counting()).hasSize(publishedDecision ? 3 : 0);
        assertThat(decision(study).ranking().first().id()).isEqualTo(publishedDecision ? "V.271" : "V.117");
    }

    private void assertRows() {
        JdbcClient sql = JdbcClient.create(the(Database.class));
        ROWS.forEach((table, rows) -> assertThat(sql.sql("select count(*) from " + table)
                        .query(Integer.class)
                        .single())
                .as(table)
                .isEqualTo(rows));
        assertThat(sql.sql("select count(*) from installation")
                        .query(Integer.class)
                        .single())
                .isOne();
    }

    private void assertAccountsAndExamples() {
        List<Account> accounts = the(Accounts.class).all();
        assertThat(accounts)
                .extracting(Account::login, Account::administrator)
                .containsExactlyInAnyOrder(tuple("admin", true), tuple("designer", false));
        for (Account account : accounts) {
            // Throws unless the stored password is accepted.
            the(Accounts.class).changePassword(account, PASSWORD, "a new long password");
            List<Study> examples = the(Studies.class).list(account.id()).stream()
                    .filter(study -> !List.of(LOADER, EXCAVATOR).contains(study.id()))
                    .toList();
            assertThat(examples).extracting(this::hasPublishedValues).containsExactlyInAnyOrder(true, false);
            examples.forEach(study -> assertExample(study, hasPublishedValues(study)));
        }
    }

    private void assertRunAndVariants(Study study) {
        SynthesisRuns runs = the(SynthesisRuns.class);
        assertThat(runs.list(study))
                .extracting(Run::number, Run::status)
                .containsExactly(tuple(1, Run.Status.FINISHED));
        Run run = runs.list(study).get(0);
        assertThat(runs.settings(study, run))
                .extracting(SynthesisSettings::mode, SynthesisSettings::evaluations, SynthesisSettings::seed)
                .containsExactly(SynthesisMode.PARETO, 2000, 1L);
        assertThat(runs.result(run).orElseThrow().designs()).hasSize(119);

        VariantSet variants = the(LoaderVariants.class).of(study);
        assertThat(variants.all()).hasSize(146);
        assertThat(variants.all())
                .filteredOn(variant -> variant.run().isPresent())
                .hasSize(119)
                .allMatch(StudyVariant::feasible);
        Scores found = variants.find("R1.001").orElseThrow().scores().orElseThrow();
        assertThat(found.get(LoaderCriterion.CYCLE_TIME)).isCloseTo(10.79, within(0.015));
        assertThat(found.get(LoaderCriterion.MASS)).isCloseTo(1668, within(2.0));
        Design own = variants.find(OWN).orElseThrow().design();
        Design published = LoaderExample.variant("V.271").design();
        for (Parameter parameter : Parameter.values()) {
            assertThat(own.linkage().get(parameter))
                    .as(parameter.key())
                    .isCloseTo(
                            parameter == Parameter.LINK_LENGTH
                                    ? 0.7555
                                    : published.linkage().get(parameter),
                            within(1e-9));
        }
        assertThat(own.with(published.linkage())).isEqualTo(published);
    }

    private void assertPeople(Study study) {
        Roster roster = the(Panels.class).roster(study);
        assertThat(roster.settings().note()).isEqualTo("Synthetic note: the loader will work in a quarry.");
        assertThat(roster.settings().questionnaires()).hasSize(3);
        assertThat(roster.experts())
                .noneMatch(expert -> expert.isOutdated(roster.criteria()))
                .extracting(Expert::name, FormatOne::answerCounts)
                .containsExactly(tuple("Expert A", List.of(15, 6, 10)), tuple("Expert B", List.of(9, 0, 0)));

        List<Stakeholder> stakeholders = the(Reviews.class).stakeholders(study);
        assertThat(stakeholders)
                .extracting(person -> person.guest().name(), Stakeholder::decision, Stakeholder::favourite)
                .containsExactly(
                        tuple("Stakeholder A", null, "V.271"),
                        tuple("Stakeholder B", 1, null),
                        tuple("Stakeholder C", null, null));
        assertThat(stakeholders.get(0).comments())
                .extracting(Stakeholder.Comment::variant, Stakeholder.Comment::text)
                .containsExactly(tuple("V.271", "Synthetic comment: Đorđe prefers the lighter one."));
        assertThat(stakeholders.get(1).guest().openedAt()).isNull();
    }

    private void assertDecisions(Study study) throws IOException {
        Decision current = decision(study);
        assertThat(current.weights().toArray())
                .containsExactly(new double[] {0.154, 0.206, 0.169, 0.166, 0.180, 0.125}, within(5e-4));
        assertPodium(current.ranking(), RankingMethod.TOPSIS, 0.7092, 0.6958, 0.6941);

        FrozenDecisions frozen = the(FrozenDecisions.class);
        assertThat(frozen.list(study))
                .extracting(FrozenDecision::number, FrozenDecision::name)
                .containsExactly(tuple(1, "Frozen 1"));
        assertPodium(
                frozen.open(study, 1).orElseThrow().decision().ranking(), RankingMethod.SUM, 0.8383, 0.8199, 0.8189);
        try (PDDocument report = org.apache.pdfbox.Loader.loadPDF(
                frozen.file(study, frozen.list(study).get(0), "report.pdf"))) {
            assertThat(report.getNumberOfPages()).isEqualTo(12);
        }
    }

    private void assertLinks() {
        assertThat(Stream.of(EXPERT_A, EXPERT_B)
                        .map(token -> the(AnswerSheets.class).byLink(token).read()))
                .noneMatch(sitting -> sitting.needsConfirming() || sitting.isClosed())
                .extracting(sitting -> sitting.expert().name())
                .containsExactly("Expert A", "Expert B");
        ReviewLinks links = the(ReviewLinks.class);
        assertThat(links.read(STAKEHOLDER_B).guest().name()).isEqualTo("Stakeholder B");
        assertThatThrownBy(() -> links.read(STAKEHOLDER_C)).isInstanceOf(LinkEnded.class);
        // A new row needs the database's counters to have come along.
        links.comment(STAKEHOLDER_A, "V.117", "A second synthetic comment.");
        assertThat(links.read(STAKEHOLDER_A).comments()).hasSize(2);
    }

    private static void assertPodium(Ranking ranking, RankingMethod method, double... scores) {
        assertThat(ranking.method()).isEqualTo(method);
        assertThat(ranking.top(3)).extracting(Ranking.Place::id).containsExactly("V.117", "V.271", OWN);
        assertThat(ranking.top(3).stream().mapToDouble(Ranking.Place::score).toArray())
                .containsExactly(scores, within(5e-4));
    }

    private static List<Integer> answerCounts(Expert expert) {
        return Stream.of(Questionnaire.AHP, Questionnaire.FUCOM, Questionnaire.PIPRECIA)
                .map(expert.answers()::answered)
                .toList();
    }

    private boolean hasPublishedValues(Study study) {
        return the(Decisions.class).published(study).isPresent();
    }

    private Decision decision(Study study) {
        return the(Decisions.class).current(study).orElseThrow().decision();
    }

    private <T> T the(Class<T> service) {
        return services.getBean(service);
    }
}
