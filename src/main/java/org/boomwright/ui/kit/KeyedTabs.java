package org.boomwright.ui.kit;

import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;

/** Tabs that each have a key, which stands for the open one in the page's address. */
public final class KeyedTabs extends Tabs {
    private final List<String> keys = new ArrayList<>();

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
