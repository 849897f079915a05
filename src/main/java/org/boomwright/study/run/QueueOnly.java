package org.boomwright.study.run;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;

/** Lets a node that takes no jobs, and so has no scheduler, still queue them for the workers. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(name = "boomwright.take-jobs", havingValue = "false")
class QueueOnly {
    @Bean
    SchedulerClient queue(DataSource database) {
        return SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database))
                .build();
    }
}
