package org.boomwright.ui.loader.analysis;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boomwright.loader.Loaders;
import org.boomwright.loader.Variant;
import org.boomwright.loader.mechanism.LinkageType;
import org.boomwright.loader.study.StudyValue;
import org.boomwright.server.ViewTest;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.loader.Origin;
import org.boomwright.study.loader.SizedStudies;
import org.boomwright.ui.kit.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnalysisViewsTest extends ViewTest {

    @ParameterizedTest
    @EnumSource
    void everyPageAndItsExportsWorkForEachType(LinkageType type) {
        String address = newExample("15 t");
        Study study =
                services.getBean(Studies.class).find(address.split("/", -1)[1]).orElseThrow();
        Variant variant = Loaders.ofEachType().get(type.ordinal());
        services.getBean(LoaderVariants.class).add(study, Origin.IMPORTED, List.of(variant));
        Map<String, String> expected = Map.of(
                "sheet",
                type.plainName(),
                "pins",
                type.bucketPin().label(),
                "cycle",
                type.framePin().symbol() + "_kN",
                "ride",
                "");

        expected.forEach((page, inTable) -> {
            open(address + "analysis/" + page + "?variants=" + variant.id());

            assertThat(new String(download("CSV"), UTF_8))
                    .as(page)
                    .contains(inTable)
                    .hasSizeGreaterThan(300);
            assertThat(download("PDF")).as(page).startsWith("%PDF".getBytes(UTF_8));
        });
    }

    @Test
    void theDataSheetSetsRequiredBesideAchievedAndNamesWhatIsMissed() {
        open(newExample("as published") + "analysis/sheet?variants=V.001");

        assertThat(text())
                .contains(RequiredFigures.TITLE, "8.22 missed", "Fork rating, SAE J1197", "Not checked in this study")
                .contains("V.001: At their design loads")
                .doesNotContain("The same goes for");
    }

    @Test
    void aFigureThatOnlyTheStudysToleranceCoversIsSaidToBe() {
        String address = newExample("as published");
        Study study =
                services.getBean(Studies.class).find(address.split("/", -1)[1]).orElseThrow();
        services.getBean(SizedStudies.class).revise(study, model -> model.with(StudyValue.LIFT_TIME_TOLERANCE, 4));

        open(address + "analysis/sheet?variants=V.001");
        assertThat(text()).contains("8.22 tolerated", "4 s for the raise time");
        open(address + "machine");
        assertThat(text()).containsPattern("Raise time[^%]*\\+[0-9.]+ %");
    }

    @Test
    void variantsThatExceedOneLimitShareANotice() {
        open(newExample("as published") + "analysis/sheet?variants=V.001,V.271");

        assertThat(_find(Notice.class))
                .map(notice -> textOf(notice.getElement()))
                .filteredOn(words -> words.contains("design loads"))
                .singleElement()
                .asString()
                .contains("V.001: ", "The same goes for V.271", "V.271: ");
    }
}
