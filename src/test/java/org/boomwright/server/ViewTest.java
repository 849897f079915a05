package org.boomwright.server;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.ButtonKt;
import com.github.mvysny.kaributesting.v10.DownloadKt;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.UploadKt;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.ClickNotifier;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextFieldBase;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementPropertyMap;
import com.vaadin.flow.internal.nodefeature.PropertyChangeDeniedException;
import com.vaadin.flow.router.Location;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.study.Example;
import org.boomwright.study.Examples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * The base of tests of view logic: the whole application without a browser, by Karibu, with a new designer signed in
 * for each test. Its steps are those of the browser tests. No script or style runs here, so charts, the 3D viewer,
 * layout and accessibility still need a browser.
 */
@SpringBootTest(classes = WebApplication.class, properties = "boomwright.data=target/scratch/views-${random.uuid}")
public abstract class ViewTest {
    private static final Routes ROUTES = new Routes().autoDiscoverViews("org.boomwright.ui");
    private static final String PASSWORD = "a long password";

    @Autowired
    protected ApplicationContext services;

    protected Account designer;

    @BeforeEach
    final void signInANewDesigner() {
        designer = services.getBean(Accounts.class).create("designer-" + UUID.randomUUID(), PASSWORD, false);
        signIn(designer.login(), PASSWORD);
    }

    @AfterEach
    final void endTheSession() {
        MockVaadin.tearDown();
        MockVaadin.setMockRequestFactory(FakeRequest::new);
        SecurityContextHolder.clearContext();
    }

    /** Starts a new session. */
    protected final void signIn(String login, String password) {
        endTheSession();
        Authentication user = services.getBean(AuthenticationProvider.class)
                .authenticate(UsernamePasswordAuthenticationToken.unauthenticated(login, password));
        SecurityContextHolder.getContext().setAuthentication(user);
        MockVaadin.setMockRequestFactory(session -> {
            FakeRequest request = new FakeRequest(session);
            request.setUserPrincipalInt(user);
            request.setUserInRole((principal, role) -> user.getAuthorities().stream()
                    .anyMatch(held -> held.getAuthority().equals("ROLE_" + role)));
            return request;
        });
        MockVaadin.setup(UI::new, new MockSpringServlet(ROUTES, services, UI::new));
    }

    /** Gives the designer the example whose title holds the text. Returns "studies/ID/". */
    protected final String newExample(String titlePart) {
        Examples examples = services.getBean(Examples.class);
        Example example = examples.all().stream()
                .filter(candidate -> candidate.title().contains(titlePart))
                .findFirst()
                .orElseThrow();
        return "studies/" + examples.create(example, designer.id()).id() + "/";
    }

    /** Builds the page anew, as a reload does. The address may have a query. */
    protected final void open(String address) {
        UI.getCurrent().navigate("password");
        Location location = new Location(address);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    protected final void reload() {
        open(UI.getCurrent().getInternals().getActiveViewLocation().getPathWithQueryParameters());
    }

    /** Clicks the first button, tab, checkbox or link with exactly this text or accessible name. */
    protected final void click(String name) {
        Component target = named(name, Button.class, NativeButton.class, Tab.class, Checkbox.class, Anchor.class);
        if (target instanceof Tab tab) {
            selectAsUser(tab);
        } else if (target instanceof Checkbox box) {
            _setValue(box, !box.getValue());
        } else if (target instanceof Anchor link) {
            open(link.getHref());
        } else {
            ButtonKt._click((ClickNotifier<?>) target);
        }
    }

    @SuppressWarnings("unchecked")
    protected final void type(String label, String text) {
        _setValue((TextFieldBase<?, String>) named(label, TextFieldBase.class), text);
    }

    @SuppressWarnings("unchecked")
    protected final void select(String label, String option) {
        Select<Object> select = (Select<Object>) named(label, Select.class);
        ItemLabelGenerator<Object> wording =
                Objects.requireNonNullElse(select.getItemLabelGenerator(), String::valueOf);
        _setValue(
                select,
                select.getGenericDataView()
                        .getItems()
                        .filter(item -> wording.apply(item).equals(option))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(label + " does not offer " + option)));
    }

    protected final void upload(String fileName, byte[] content) {
        UploadKt._upload(_get(front(), Upload.class), fileName, content);
    }

    protected final byte[] download(String name) {
        return DownloadKt._download((Anchor) named(name, Anchor.class));
    }

    /** All visible text, with the labels, values and errors of fields and with open dialogs, but without the cells of a grid. */
    protected final String text() {
        MockVaadin.clientRoundtrip();
        return UI.getCurrent()
                .getChildren()
                .map(child -> textOf(child.getElement()))
                .collect(Collectors.joining(" "));
    }

    /** For what arrives by push. */
    protected final void awaitText(String expected) {
        await().pollInSameThread()
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(text()).contains(expected));
    }

    protected static String textOf(Element element) {
        if (element.isTextNode()) {
            return element.getText();
        }
        Stream<String> captions = Stream.of("label", "value", "helperText", "headerTitle", "text")
                .map(element::getProperty)
                .filter(Objects::nonNull);
        Stream<String> error =
                Stream.ofNullable(element.getProperty("invalid", false) ? element.getProperty("errorMessage") : null);
        return element.isVisible()
                ? Stream.of(captions, error, element.getChildren().map(ViewTest::textOf))
                        .flatMap(texts -> texts)
                        .collect(Collectors.joining(" "))
                        .replaceAll(" +", " ")
                        .strip()
                : "";
    }

    /** Views pass over a selection that the server made, and Karibu has no step for tabs. */
    private static void selectAsUser(Tab tab) {
        Tabs tabs = tab.findAncestor(Tabs.class);
        try {
            tabs.getElement()
                    .getNode()
                    .getFeature(ElementPropertyMap.class)
                    .deferredUpdateFromClient("selected", (double) tabs.indexOf(tab))
                    .run();
        } catch (PropertyChangeDeniedException e) {
            throw new AssertionError(e);
        }
    }

    private Component named(String name, Class<?>... kinds) {
        return _find(front(), Component.class).stream()
                .filter(found -> Stream.of(kinds).anyMatch(kind -> kind.isInstance(found)))
                .filter(found -> namesOf(found.getElement()).anyMatch(name::equals))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing is named \"" + name + "\" in: " + text()));
    }

    private static Stream<String> namesOf(Element element) {
        return Stream.of(
                element.getProperty("label"),
                element.getProperty("accessibleName"),
                element.getAttribute("aria-label"),
                textOf(element));
    }

    /** An open dialog covers the page. */
    private static Component front() {
        List<Dialog> dialogs = _find(Dialog.class);
        return dialogs.isEmpty() ? UI.getCurrent() : dialogs.get(dialogs.size() - 1);
    }
}
