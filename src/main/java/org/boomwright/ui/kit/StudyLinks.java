package org.boomwright.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteData;
import com.vaadin.flow.router.RouteParameters;
import java.util.Comparator;
import java.util.List;
import org.boomwright.study.Study;

/** Addresses of a study's pages. */
public final class StudyLinks {
    private StudyLinks() {}

    /** Such as {@code studies/…/variants} for the page "variants". */
    public static String path(Study study, String page) {
        return "studies/" + study.id() + "/" + page;
    }

    public static String path(Study study, Class<? extends Component> view) {
        return RouteConfiguration.forApplicationScope().getUrl(view, new RouteParameters("study", study.id()));
    }

    /** The study's first step. */
    public static String home(Study study) {
        return path(study, steps(study).get(0));
    }

    /** A link that looks like a button; the page may carry a query. */
    public static Anchor button(Study study, String page, String text) {
        Anchor link = new Anchor(path(study, page), text);
        link.addClassName("link-button");
        return link;
    }

    /** The views in the study's navigation, in order. */
    public static List<Class<? extends Component>> steps(Study study) {
        return RouteConfiguration.forApplicationScope().getAvailableRoutes().stream()
                .<Class<? extends Component>>map(RouteData::getNavigationTarget)
                .filter(view -> view.isAnnotationPresent(StudyStep.class) && suits(view, study))
                .sorted(Comparator.comparingInt(
                        view -> view.getAnnotation(StudyStep.class).order()))
                .toList();
    }

    static boolean suits(Class<?> view, Study study) {
        StudyStep step = view.getAnnotation(StudyStep.class);
        return step == null || step.kind().isEmpty() || step.kind().equals(study.kind());
    }
}
