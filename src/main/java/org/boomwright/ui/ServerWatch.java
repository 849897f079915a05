package org.boomwright.ui;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** Says so when the server stops answering. Vaadin notices that only at the user's next click. */
@Tag("bw-server-watch")
final class ServerWatch extends Component {
    ServerWatch(String words) {
        getElement().setAttribute("role", "alert");
        say(words);
    }

    void say(String words) {
        getElement().setAttribute("words", words);
    }

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJavaScript("context://scripts/server-watch.js");
    }
}
