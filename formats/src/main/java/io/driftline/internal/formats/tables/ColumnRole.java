package io.driftline.internal.formats.tables;

/**
 * What one column of a table was taken for.
 *
 * @param number from 1
 */
public record ColumnRole(int number, String title, String role) {}
