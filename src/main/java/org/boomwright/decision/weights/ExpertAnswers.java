package org.boomwright.decision.weights;

/** One member of a panel and what they have answered. */
public record ExpertAnswers(String name, Answers answers) {}
