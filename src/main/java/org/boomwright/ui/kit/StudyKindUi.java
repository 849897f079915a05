package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boomwright.decision.Criterion;
import org.boomwright.study.Study;
import org.boomwright.ui.viewer.MachineViewer;

/** What the pages shared by all kinds of study (experts, decision, review) show of one kind. Each is a bean. */
public interface StudyKindUi {
    /** The key of the {@code StudyKind}. */
    String kind();

    /** Variants moving side by side. It is read-only and links nowhere, as stakeholders see it too. */
    Showcase showcase(Study study);

    /** The variants in motion and nothing else. The viewer is handed to {@code wording} before it plays. */
    default Showcase motion(Study study, Consumer<MachineViewer> wording) {
        return showcase(study);
    }

    /** What else stakeholders can watch of these variants. It is asked after every change, so it must be quick. */
    default List<Extra> extras(Study study, List<String> variantIds) {
        return List.of();
    }

    /** The plots that best tell variants apart, such as heatmaps. Read-only too. */
    Showcase plots(Study study);

    /** A small picture or animation that explains a criterion to someone without training. */
    Component picture(Study study, Criterion criterion);

    /** The page, as for {@link StudyLinks#path(Study, String)}, on which the study gets its variants. */
    String variantsPage();

    /** The page and query on which the prices behind a criterion are edited, if it has any. */
    default Optional<String> pricesPage(Criterion criterion) {
        return Optional.empty();
    }

    /** The page and query that search for the best variant under weights of the computed criteria, if this kind can. */
    default Optional<String> searchPage(double[] weights) {
        return Optional.empty();
    }

    /**
     * A component that stays while its variants change.
     *
     * @param show takes the ids of the variants, shows as many as fit, and passes over unknown ones
     */
    record Showcase(Component component, Consumer<List<String>> show) {}

    /**
     * Something to watch, folded away on the stakeholder's page.
     *
     * @param titleKey the translation key of the fold's title
     * @param content called when the fold is first opened; read-only, and in the page's language
     */
    record Extra(String titleKey, Supplier<Component> content) {}
}
