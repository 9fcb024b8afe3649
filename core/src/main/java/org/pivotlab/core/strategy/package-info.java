/** How strategies are named, configured and found. */
@NullMarked
package org.pivotlab.core.strategy;

import org.jspecify.annotations.NullMarked;
