package org.boomwright.access;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.springframework.stereotype.Component;

/** The Content-Security-Policy: a page loads from and sends to this server only, and runs no script that slips into it. */
@Component
class ContentPolicy implements VaadinServiceInitListener {
    /** Vaadin compiles the expressions that the server sends, and its components bring their own styles. There is no
     * {@code form-action}: behind a TLS proxy that does not forward its scheme, it would block the redirect after signing in. */
    static final String DIRECTIVES = "default-src 'self'; img-src 'self' data: blob:; font-src 'self' data:;"
            + " style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'self';"
            + " frame-ancestors 'none'; script-src 'self' 'unsafe-eval'";

    /** Only the page that holds the views has scripts inline, so only its policy needs a nonce. */
    @Override
    public void serviceInit(ServiceInitEvent event) {
        event.addIndexHtmlRequestListener(page -> {
            String nonce = LinkTokens.create();
            page.getDocument().getElementsByTag("script").attr("nonce", nonce);
            page.getVaadinResponse().setHeader("Content-Security-Policy", DIRECTIVES + " 'nonce-" + nonce + "'");
        });
    }
}
