package org.boomwright.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boomwright.access.SignedIn;
import org.boomwright.study.Studies;
import org.boomwright.study.Study;
import org.boomwright.study.StudyTopic;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;

/** A page of one study, under {@code studies/:study/…}, which only the study's owner can open. */
public abstract class StudyPage extends Page implements BeforeEnterObserver {
    private static final String VARIANTS = "variants";

    private @Nullable Services services;
    private @Nullable Study study;
    private QueryParameters query = QueryParameters.empty();
    private final List<Registration> listeners = new ArrayList<>();

    private record Services(Studies studies, SignedIn signedIn, Live live) {}

    @Autowired
    final void connect(Studies studies, SignedIn signedIn, Live live) {
        services = new Services(studies, signedIn, live);
    }

    /** Builds the page, beginning with {@link #reset}. It is called on every navigation to the page. */
    protected abstract void show(Study study);

    /** The study as last read or saved. It does not follow edits in other tabs until {@link #rebuild}. */
    public final Study study() {
        return Objects.requireNonNull(study);
    }

    /** The first value of a query parameter in the address that opened the page. */
    protected final Optional<String> query(String name) {
        return query.getSingleParameter(name);
    }

    /** The ids, separated by commas, that the address names or else that the user last chose on any page of the study. */
    protected final Optional<String> chosenVariants() {
        return query(VARIANTS)
                .or(() ->
                        Optional.ofNullable((String) VaadinSession.getCurrent().getAttribute(choiceKey(study()))));
    }

    /** Sets a query parameter, or with an empty value removes it, so that a reload shows the same; builds nothing. */
    protected final void remember(String name, String value) {
        query = value.isEmpty() ? query.excluding(name) : query.merging(name, value);
        if (name.equals(VARIANTS)) {
            VaadinSession.getCurrent().setAttribute(choiceKey(study()), value.isEmpty() ? null : value);
        }
        UI.getCurrent()
                .getPage()
                .getHistory()
                .replaceState(null, new Location(StudyLinks.path(study(), getClass()), query));
    }

    /** Stores an edited document, or throws an {@code InputException} and stores nothing. */
    protected final Study save(String document) {
        study = services().studies().save(study(), document);
        return study;
    }

    /** Runs the action, with push, after such changes from any tab or node. Call it from {@link #show}. */
    protected final void onChange(Runnable action, StudyTopic... topics) {
        listeners.add(services().live().on(this, study().id(), action, topics));
    }

    /** The study as it is stored now; empty if it is gone. */
    protected final Optional<Study> storedStudy() {
        return owned(study().id());
    }

    /** Reads the study again and builds the page anew. */
    protected final void rebuild() {
        storedStudy().ifPresentOrElse(this::enter, () -> UI.getCurrent().navigate(""));
    }

    @Override
    public final void beforeEnter(BeforeEnterEvent event) {
        query = event.getLocation().getQueryParameters();
        event.getRouteParameters()
                .get("study")
                .flatMap(this::owned)
                .filter(found -> StudyLinks.suits(getClass(), found))
                .ifPresentOrElse(this::arrive, () -> event.rerouteToError(NotFoundException.class));
    }

    private void arrive(Study found) {
        query(VARIANTS).ifPresent(ids -> VaadinSession.getCurrent().setAttribute(choiceKey(found), ids));
        enter(found);
    }

    private static String choiceKey(Study study) {
        return "Chosen variants of " + study.id();
    }

    private void enter(Study entered) {
        listeners.forEach(Registration::remove);
        listeners.clear();
        study = entered;
        onChange(
                () -> {
                    if (services().studies().find(entered.id()).isEmpty()) {
                        UI.getCurrent().navigate("");
                    }
                },
                StudyTopic.STUDY);
        show(entered);
    }

    private Optional<Study> owned(String studyId) {
        return services()
                .signedIn()
                .account()
                .flatMap(owner -> services().studies().owned(owner.id(), studyId));
    }

    private Services services() {
        return Objects.requireNonNull(services);
    }
}
