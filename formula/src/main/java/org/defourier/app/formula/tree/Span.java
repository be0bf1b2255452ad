package org.defourier.app.formula.tree;

/** The characters of a formula from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {}
