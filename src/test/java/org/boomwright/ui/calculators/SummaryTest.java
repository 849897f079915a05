package org.boomwright.ui.calculators;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.stream.Stream;
import org.boomwright.calculators.Case;
import org.boomwright.calculators.Figure;
import org.boomwright.calculators.Unit;
import org.boomwright.calculators.Value;
import org.boomwright.calculators.limiter.CraneOverloadLimiter;
import org.boomwright.ui.kit.Notice;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void aFailureComesFirstAndLeavesNothingGreen() {
        assertThat(classes("")).containsExactly("stats", "notice tone-good", "notice tone-warning");
        assertThat(classes("speed_m_s=0.5"))
                .containsExactly("notice tone-error", "stats", "notice tone-neutral", "notice tone-warning");
    }

    @Test
    void anEstimateShowsNoMoreDigitsThanItIsGoodFor() {
        assertThat(headline(Unit.KILONEWTON, 107_910)).isEqualTo("108");
        assertThat(headline(Unit.MILLIMETRE, 0.017376)).isEqualTo("17.4");
        assertThat(headline(Unit.MILLIMETRE, 0.52422)).isEqualTo("524.2");
        assertThat(headline(Unit.NONE, 1.2516)).isEqualTo("1.252");
        List<Value> column = List.of(Value.of(123_456), Value.of(9902.8));
        assertThat(column.stream().map(Digits.forColumn(Unit.NEWTON.of("force", "Force", ""), column)))
                .containsExactly("123\u202f500", "9903");
    }

    private static String headline(Unit unit, double si) {
        return Digits.headline(new Figure("", unit.of("figure", "Figure", ""), Value.of(si), true));
    }

    private static Stream<String> classes(String changes) {
        Summary summary = new Summary();
        summary.show(Case.of(new CraneOverloadLimiter(), changes).results());
        return inReadingOrder(summary)
                .filter(part -> part instanceof Notice || part.hasClassName("stats"))
                .map(Component::getClassName);
    }

    private static Stream<Component> inReadingOrder(Component component) {
        return Stream.concat(Stream.of(component), component.getChildren().flatMap(SummaryTest::inReadingOrder));
    }
}
