package org.boomwright.ui.kit;

import com.vaadin.flow.component.icon.VaadinIcon;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a {@link StudyPage} in the navigation of a study, and keeps other kinds of study off it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface StudyStep {
    /** The key of the study kind, or empty for every kind. */
    String kind() default "";

    int order();

    String label();

    VaadinIcon icon();

    /** A side page, indented under the step before it. */
    boolean minor() default false;
}
