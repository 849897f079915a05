package org.boomwright.panel.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.excavator.drive.DriveResult;
import org.boomwright.files.loader.LoaderExample;
import org.boomwright.loader.Constraint;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Operation;
import org.boomwright.loader.checks.Caution;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.loader.checks.TypeCautions;
import org.boomwright.loader.measures.Cost;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.panel.language.Language;
import org.junit.jupiter.api.Test;

/** Fails when the code's English wording moves away from that of the translation keys. */
public class PhrasebookTest {
    private final Phrasebook chinese = new Phrasebook(Language.CHINESE);

    @Test
    void knowsEveryRequirementTypeAndOperation() {
        assertThat(Stream.of(
                                Stream.of(Constraint.values()).map(Constraint::plainName),
                                Stream.of(LinkageType.values()).map(LinkageType::plainName),
                                Stream.of(Operation.values()).map(Operation::plainName))
                        .flatMap(names -> names)
                        .map(chinese::terms))
                .allSatisfy(PhrasebookTest::assertNoEnglish);
    }

    @Test
    void knowsTheModelsCautions() {
        LoaderStudy study = LoaderExample.study();
        List<String> cautions = new ArrayList<>(TypeCautions.about(study, List.of(LinkageType.values())));
        cautions.add(new Coverage(List.of(), List.of(Constraint.values())).notChecked());
        cautions.add(DriveResult.NOT_CHECKED);
        cautions.add(Cost.basis(study));
        Caution.of(study, LoaderExample.variants().get(0).design())
                .forEach(caution -> cautions.add("V.001: " + caution.sentence()));

        assertThat(cautions.stream().map(chinese::sentences))
                .hasSizeGreaterThan(5)
                .allSatisfy(PhrasebookTest::assertNoEnglish);
    }

    @Test
    void whatItDoesNotKnowStaysWhole() {
        String unknown = "Dig deeper, lift less: $1 {0}.";

        assertThat(chinese.sentences(unknown + " " + Coverage.NEVER_CHECKED)).startsWith(unknown + " 疲劳");
    }

    /** For the tests that make the product say the other sentences. */
    public static void assertTranslated(String english) {
        assertNoEnglish(new Phrasebook(Language.CHINESE).sentences(english));
    }

    /** But for labels in quotes, as the designer's pages are English. */
    private static void assertNoEnglish(String text) {
        assertThat(text.replaceAll("(?<=\\p{IsHan})“[A-Z][a-z ]+”", "")).doesNotContainPattern("[a-z]{3}");
    }
}
