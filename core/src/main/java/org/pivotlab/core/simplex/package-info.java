/** What a strategy may read of a running solve. */
@NullMarked
package org.pivotlab.core.simplex;

import org.jspecify.annotations.NullMarked;
