package org.boomwright.ui;

import com.vaadin.flow.i18n.I18NProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.boomwright.panel.language.Language;

/** Gives {@code getTranslation} the texts of {@link Language}, so that pages and mails follow the same rules. */
@org.springframework.stereotype.Component
class Translations implements I18NProvider {
    @Override
    public List<Locale> getProvidedLocales() {
        return Arrays.stream(Language.values()).map(Language::locale).toList();
    }

    @Override
    public String getTranslation(String key, Locale locale, Object... arguments) {
        return Language.of(locale).text(key, arguments);
    }
}
