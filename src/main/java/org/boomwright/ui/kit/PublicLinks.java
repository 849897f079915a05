package org.boomwright.ui.kit;

import com.vaadin.flow.server.VaadinServletRequest;
import org.boomwright.storage.Settings;
import org.springframework.stereotype.Service;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Makes the full addresses that are sent to experts and stakeholders. */
@Service
public class PublicLinks {
    private final Settings settings;

    PublicLinks(Settings settings) {
        this.settings = settings;
    }

    /** Call it from a click or a navigation: without a configured public URL, it takes the request's own. */
    public String absolute(String path) {
        String base = settings.publicUrl().isEmpty()
                ? ServletUriComponentsBuilder.fromContextPath(VaadinServletRequest.getCurrent())
                        .toUriString()
                : settings.publicUrl();
        return base + (base.endsWith("/") ? "" : "/") + path;
    }
}
