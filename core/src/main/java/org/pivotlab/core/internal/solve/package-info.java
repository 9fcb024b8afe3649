/** What the modules that take part in a solve hand to one another. */
@NullMarked
package org.pivotlab.core.internal.solve;

import org.jspecify.annotations.NullMarked;
