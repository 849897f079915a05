package org.boomwright.ui.editing;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.Optional;
import org.boomwright.study.sharing.Access;
import org.jspecify.annotations.Nullable;

/** The study whose page a browser tab shows, who looks at it, and what they could do when the page was built. */
public record Visit(String accountId, String studyId, Access access) {
    /** It lasts until the tab shows a page of no study. */
    public void begin() {
        ComponentUtil.setData(UI.getCurrent(), Visit.class, this);
    }

    static Optional<Visit> of(@Nullable UI tab) {
        return Optional.ofNullable(tab).map(ui -> ComponentUtil.getData(ui, Visit.class));
    }

    static void end(UI tab) {
        ComponentUtil.setData(tab, Visit.class, null);
    }
}
