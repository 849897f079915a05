package org.boomwright.ui.loader.cycle;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.boomwright.loader.analysis.cycle.WorkCycle;
import org.boomwright.loader.analysis.dig.DugPile;
import org.boomwright.panel.language.Language;
import org.boomwright.study.Study;
import org.boomwright.study.dig.Digs;
import org.boomwright.study.dig.StoredDig;
import org.boomwright.study.loader.LoaderVariants;
import org.boomwright.study.run.Run;
import org.boomwright.ui.kit.Layouts;
import org.boomwright.ui.kit.StudyKindUi;
import org.boomwright.ui.viewer.LoaderViewer;
import org.springframework.stereotype.Service;

/** A stored dig for stakeholders to watch, in their language. */
@Service
public class DigShow {
    private final Digs digs;
    private final LoaderVariants variants;

    DigShow(Digs digs, LoaderVariants variants) {
        this.digs = digs;
        this.variants = variants;
    }

    /** The newest dig of the first of these variants that has one which is not out of date. */
    public List<StudyKindUi.Extra> extras(Study study, List<String> variantIds) {
        return variants.of(study).variants(variantIds).stream()
                .flatMap(variant -> digs.of(study, variant.id()).stream()
                        .filter(entry -> entry.isFinished() && !entry.isOutOfDate(variant)))
                .limit(1)
                .map(entry -> new StudyKindUi.Extra("dig.title", () -> content(entry.run())))
                .toList();
    }

    private Component content(Run run) {
        Language language = Language.of(UI.getCurrent().getLocale());

        Div content = Layouts.stack();
        digs.result(run)
                .ifPresent(dig -> content.add(
                        viewer(dig, language),
                        new Paragraph(outcome(dig, language)),
                        Layouts.hint(language.text("dig.caveat"))));
        return content;
    }

    private static LoaderViewer viewer(StoredDig dig, Language language) {
        WorkCycle cycle = dig.cycle();
        List<String> stages = cycle.stages().stream().map(stage -> stage.name()).toList();
        LoaderViewer viewer = new LoaderViewer();
        viewer.setHeight("min(30rem, 70vh)");
        viewer.setLabels(language::text);
        viewer.setNames(name -> stages.contains(name) ? language.text("dig.stage." + stages.indexOf(name)) : name);
        CyclePlayback.inGrains(viewer, dig, cycle);
        return viewer;
    }

    /** The fill of a bucket that leaked cannot be trusted, so it is not told. */
    static String outcome(StoredDig dig, Language language) {
        DugPile pile = dig.piles().get(0);
        String name = dig.plan().variant().id();
        if (!pile.stall().isEmpty()) {
            return language.text("dig.stalled", name);
        }
        String tonnes = language.number(pile.filledMass() / 1e3, 1);
        String fill = language.percent(pile.filledMass() / dig.study().payload(), 0);
        return pile.leaked() ? "" : language.text("dig.outcome", name, tonnes, fill);
    }
}
