package org.boomwright.ui.decision;

import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boomwright.decision.verdict.Firmness;
import org.boomwright.panel.outcome.Outcome;
import org.boomwright.ui.kit.KeyedTabs;
import org.jspecify.annotations.Nullable;

/** Tabs that are built when first opened, and brought up to date only while open. */
final class EvidenceTabs extends Div {
    private final KeyedTabs tabs = new KeyedTabs();
    private final Map<String, Supplier<Evidence>> builders = new HashMap<>();
    private final Map<String, Evidence> built = new HashMap<>();
    private final Consumer<String> onOpen;
    private @Nullable Outcome outcome;
    private Optional<Firmness> firmness = Optional.empty();

    EvidenceTabs(Consumer<String> onOpen) {
        this.onOpen = onOpen;
        addClassName("stack");
        add(tabs);
        tabs.addSelectedChangeListener(change -> {
            if (change.isFromClient()) {
                showSelected();
            }
        });
    }

    /** The key stands for the tab in the page's address. */
    void addTab(String key, String label, Supplier<Evidence> builder) {
        builders.put(key, builder);
        tabs.addTab(key, label);
    }

    void select(String key) {
        tabs.select(key);
    }

    /** Builds a tab anew, and brings the end of it into view. */
    void reopen(String key) {
        Optional.ofNullable(built.remove(key)).ifPresent(this::remove);
        select(key);
        showSelected();
        getElement().executeJs("this.scrollIntoView({block: 'end'})");
    }

    private void showSelected() {
        onOpen.accept(tabs.selectedKey());
        show(Objects.requireNonNull(outcome));
        showFirmness(firmness);
    }

    void show(Outcome shown) {
        outcome = shown;
        Evidence open = open();
        built.values().forEach(each -> each.setVisible(each.equals(open)));
        open.show(shown);
    }

    void showFirmness(Optional<Firmness> known) {
        firmness = known;
        open().showFirmness(known);
    }

    private Evidence open() {
        return built.computeIfAbsent(tabs.selectedKey(), key -> {
            Evidence evidence = Objects.requireNonNull(builders.get(key)).get();
            add(evidence);
            return evidence;
        });
    }
}
