package org.boomwright.ui.kit;

import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;

/** Tabs that each have a key, which stands for the open one in the page's address. */
public final class KeyedTabs extends Tabs {
    /** Unlike scrollIntoView, it leaves the page where it is. The observer first calls once the strip is laid out. */
    private static final String CENTRE_OPEN_TAB = """
        new ResizeObserver(() => {
          const strip = this.shadowRoot?.querySelector('[part=tabs]');
          const tab = this.children[this.selected]?.getBoundingClientRect();
          if (strip && tab) {
            strip.scrollLeft += tab.left - strip.getBoundingClientRect().left - (strip.clientWidth - tab.width) / 2;
          }
        }).observe(this)""";

    private final List<String> keys = new ArrayList<>();

    public KeyedTabs() {
        addAttachListener(attach -> getElement().executeJs(CENTRE_OPEN_TAB));
    }

    public void addTab(String key, String label) {
        keys.add(key);
        add(new Tab(label));
    }

    /** An unknown key, as from an old link, leaves the open tab as it is: at first, the first. */
    public void select(String key) {
        if (keys.contains(key)) {
            setSelectedIndex(keys.indexOf(key));
        }
    }

    public String selectedKey() {
        return keys.get(getSelectedIndex());
    }
}
