package org.boomwright.server;

import com.vaadin.flow.spring.annotation.EnableVaadin;
import org.boomwright.access.FirstVisit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.event.EventListener;

/** Everything: the pages, the storage, and a scheduler that takes jobs. */
@SpringBootApplication(
        scanBasePackages = {
            "org.boomwright.storage",
            "org.boomwright.access",
            "org.boomwright.study",
            "org.boomwright.panel",
            "org.boomwright.ui"
        },
        proxyBeanMethods = false)
@EnableVaadin("org.boomwright.ui")
class WebApplication {
    private static final Logger LOG = LoggerFactory.getLogger(WebApplication.class);

    @EventListener
    void announce(ApplicationReadyEvent ready) {
        if (!(ready.getApplicationContext() instanceof WebServerApplicationContext context)) {
            return;
        }
        FirstVisit firstVisit = context.getBean(FirstVisit.class);
        if (firstVisit.isPending()) {
            LOG.info(
                    "The first visit creates the administrator. Set-up token, if it is asked for: {}",
                    firstVisit.token());
        }
        String address = context.getEnvironment().getProperty("server.address", "localhost");
        LOG.info(
                "Boomwright is ready at http://{}:{}/",
                address.contains(":") ? "[" + address + "]" : address,
                context.getWebServer().getPort());
    }
}
