package org.boomwright.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeyedTabsTest {
    @Test
    void opensTheNamedTabOrElseTheFirst() {
        KeyedTabs tabs = new KeyedTabs();
        tabs.addTab("chassis", "Chassis");
        tabs.addTab("cylinders", "Cylinders");

        tabs.select("renamed");
        assertThat(tabs.selectedKey()).isEqualTo("chassis");

        tabs.select("cylinders");
        assertThat(tabs.selectedKey()).isEqualTo("cylinders");
    }
}
