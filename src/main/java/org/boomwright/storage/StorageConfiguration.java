package org.boomwright.storage;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
class StorageConfiguration {
    @Bean
    Database dataSource(Settings settings) {
        return Database.open(settings.data(), settings.database());
    }
}
