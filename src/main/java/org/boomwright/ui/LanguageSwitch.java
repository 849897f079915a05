package org.boomwright.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.select.SelectVariant;
import com.vaadin.flow.server.VaadinRequest;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boomwright.panel.language.Language;
import org.boomwright.ui.widgets.Widgets;

/** Lets a guest choose a language. The browser remembers the choice; until then its own setting holds. */
final class LanguageSwitch extends Select<Language> {
    private static final String COOKIE = "boomwright-language";
    private static final String REMEMBER = "document.cookie = `${$0}=${$1}; path=/; max-age=31536000; samesite=lax`";

    LanguageSwitch(Runnable onSwitch) {
        setId("language");
        setWidth("7rem");
        addThemeVariants(SelectVariant.LUMO_SMALL);
        setItems(Language.values());
        setItemLabelGenerator(Language::ownName);
        Widgets.onEdit(this, language -> {
            UI ui = UI.getCurrent();
            ui.getSession().setAttribute(Language.class, language);
            ui.getPage().executeJs(REMEMBER, COOKIE, language.locale().getLanguage());
            speak(ui, language);
            onSwitch.run();
        });
    }

    static Language wanted(UI ui) {
        Language chosen = ui.getSession().getAttribute(Language.class);
        VaadinRequest request = VaadinRequest.getCurrent();
        if (chosen != null || request == null) {
            return chosen == null ? Language.of(ui.getLocale()) : chosen;
        }
        Stream<Locale> remembered = Stream.ofNullable(request.getCookies())
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(COOKIE))
                .map(cookie -> Locale.forLanguageTag(cookie.getValue()));
        // Without the header, the container would answer with the server's own locale.
        List<Locale> accepted =
                request.getHeader("Accept-Language") == null ? List.of() : Collections.list(request.getLocales());
        return Language.firstOf(Stream.concat(remembered, accepted.stream()).toList());
    }

    /** Sets the language of one browser tab: the designer's other tabs share the session, and stay English. */
    static void speak(UI ui, Language language) {
        if (!ui.getLocale().equals(language.locale())) {
            ui.setLocale(language.locale());
            ui.getReconnectDialogConfiguration().setDialogText(language.text("guest.reconnecting"));
            ui.getReconnectDialogConfiguration().setDialogTextGaveUp(language.text("guest.offline"));
            ui.getPage()
                    .executeJs(
                            "document.documentElement.lang = $0",
                            language.locale().toLanguageTag());
        }
    }
}
