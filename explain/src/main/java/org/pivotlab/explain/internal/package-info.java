/** The exact replay, its renderers and the rational solver. */
@NullMarked
package org.pivotlab.explain.internal;

import org.jspecify.annotations.NullMarked;
