package dev.pinstep.model.ccb.internal.follow;

/**
 * An instruction that has an execution time.
 *
 * @param kind its code, or that it is a write in increment mode
 * @param name its kind and length, as a failure is to call it
 * @param takenAt the cycle in which CE fell
 * @param doneAt the cycle from which the model knows its dots
 * @param allowed the cycles that the datasheet gives it
 */
public record Execution(String kind, String name, long takenAt, long doneAt, long allowed) {}
