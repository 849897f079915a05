package org.boomwright.ui.guests;

import com.vaadin.flow.component.select.Select;
import java.util.Locale;
import org.boomwright.panel.language.Language;

/** The language in which a guest is written to. */
final class LanguageField extends Select<Language> {
    LanguageField(Language chosen) {
        setLabel("Message language");
        setItems(Language.values());
        setItemLabelGenerator(language -> language.locale().getDisplayLanguage(Locale.ENGLISH));
        setValue(chosen);
    }
}
