package org.boomwright.ui.loader.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boomwright.input.Numbers;
import org.boomwright.ui.kit.Stat;

/** One of the few figures that sum up a result. */
record Headline(String label, double value, int decimals, String unit) {

    static Div shown(List<Headline> headlines) {
        return Stat.group(headlines.stream()
                .map(headline ->
                        new Stat(headline.label, Numbers.fixed(headline.value, headline.decimals), headline.unit))
                .toArray(Component[]::new));
    }

    static Map<String, String> printed(List<Headline> headlines) {
        Map<String, String> facts = new LinkedHashMap<>();
        headlines.forEach(headline -> facts.put(
                headline.label, (Numbers.fixed(headline.value, headline.decimals) + " " + headline.unit).strip()));
        return facts;
    }
}
