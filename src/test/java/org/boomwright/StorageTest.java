package org.boomwright;

import java.util.UUID;
import org.boomwright.access.Account;
import org.boomwright.access.Accounts;
import org.boomwright.study.Studies;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/**
 * The base of tests of stored things: all services and a running scheduler, without pages. All such tests share one
 * database, so each makes its own accounts. They run on H2, and {@code PostgresStorageIT} runs them again on PostgreSQL.
 */
@SpringBootTest(classes = StorageTest.Services.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
public abstract class StorageTest {
    @Autowired
    protected Accounts accounts;

    @Autowired
    protected Studies studies;

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration(
            exclude = {
                com.vaadin.flow.spring.SpringBootAutoConfiguration.class,
                com.vaadin.flow.spring.SpringSecurityAutoConfiguration.class,
                com.vaadin.flow.spring.VaadinScopesConfig.class
            })
    @ComponentScan({"org.boomwright.storage", "org.boomwright.access", "org.boomwright.study", "org.boomwright.panel"})
    static class Services {}

    @DynamicPropertySource
    static void dataFolder(DynamicPropertyRegistry properties) {
        String folder = Scratch.folder("storage").toString();
        properties.add("boomwright.data", () -> folder);
    }

    /** The same services as one more node of a deployment. */
    public static ConfigurableApplicationContext startServices(String... settings) {
        return new SpringApplicationBuilder(Services.class)
                .web(WebApplicationType.NONE)
                .run(settings);
    }

    /** A new designer, who owns the examples that every new account gets. */
    protected Account newDesigner() {
        return accounts.create("designer-" + UUID.randomUUID(), "a long password", false);
    }
}
