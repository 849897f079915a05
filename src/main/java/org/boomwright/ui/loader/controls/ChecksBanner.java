package org.boomwright.ui.loader.controls;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.checks.Coverage;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.Notice;
import org.boomwright.ui.kit.Tone;

/** The verdict on a design that breaks no constraint. It is green only if clearances were checked and no caution stands. */
@StyleSheet("context://styles/variants.css")
public final class ChecksBanner extends Div {
    /** The headline, such as "Passes this study's checks", has no full stop. */
    public ChecksBanner(String headline, LoaderStudy study, List<String> cautions) {
        addClassName("checks-banner");
        Coverage coverage = Coverage.of(study);
        if (!cautions.isEmpty()) {
            add(new Notice(Tone.WARNING, headline + ", but take care. " + String.join(" ", cautions)));
        } else if (coverage.checksClearances()) {
            add(new Notice(Tone.GOOD, headline + "."));
        } else {
            add(new Notice(Tone.INFO, headline + ", which leave out clearances."));
        }
        add(coverage(study));
    }

    public static Paragraph coverage(LoaderStudy study) {
        Paragraph words = Layouts.hint(coverageInWords(study));
        words.addClassName("coverage");
        return words;
    }

    public static String coverageInWords(LoaderStudy study) {
        Coverage coverage = Coverage.of(study);
        return "Checked: " + coverage.checkedInWords() + ". " + coverage.notChecked();
    }
}
