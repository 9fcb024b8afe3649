/** The state of a simplex solve. No compatibility promise. */
@NullMarked
package org.pivotlab.core.internal.engine;

import org.jspecify.annotations.NullMarked;
