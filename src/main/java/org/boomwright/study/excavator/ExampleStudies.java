package org.boomwright.study.excavator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import org.boomwright.files.excavator.ExcavatorExamples;
import org.boomwright.files.excavator.StudyDefaults;
import org.boomwright.study.Example;
import org.boomwright.study.Study;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** One backhoe and one face shovel for the menu of examples. The other machines start from the new-study page. */
@Configuration(proxyBeanMethods = false)
class ExampleStudies {
    private record Ready(String title, Function<String, Study> creator) implements Example {
        @Override
        public boolean forNewAccounts() {
            return false;
        }

        @Override
        public Study create(String ownerId) {
            return creator.apply(ownerId);
        }
    }

    @Bean
    @Order(10)
    Example backhoeExample(Excavators excavators) {
        String title = "17 t backhoe";
        return new Ready(title, ownerId -> {
            Study study = excavators.create(ownerId, title, StudyDefaults.newStudy("E"));
            excavators.storeLog(study, ExcavatorExamples.file(ExcavatorExamples.SYNTHETIC_LOG), note -> {});
            return study;
        });
    }

    @Bean
    @Order(11)
    Example shovelExample(Excavators excavators) {
        String title = "90 t face shovel";
        return new Ready(title, ownerId -> {
            ObjectNode document = StudyDefaults.newStudy("A");
            document.withArrayProperty("more_attachments")
                    .add(StudyDefaults.attachmentOf(ExcavatorExamples.document("machine-C")));
            return excavators.create(ownerId, title, document);
        });
    }
}
