package org.pivotlab.core.strategy;

/**
 * A setting that a strategy accepts as {@code name:key=value}.
 *
 * @param key the setting's name
 * @param defaultValue its value when the user gives none
 * @param description one line for {@code pivotlab strategies}
 */
public record Parameter(String key, String defaultValue, String description) {}
