/**
 * Drawings of a model of two or three variables. Start with {@link
 * org.pivotlab.explain.internal.geometry.Scene}.
 */
@NullMarked
package org.pivotlab.explain.internal.geometry;

import org.jspecify.annotations.NullMarked;
