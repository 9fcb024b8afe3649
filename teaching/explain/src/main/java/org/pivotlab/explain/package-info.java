/** A solve shown as dictionaries in exact fractions, and a final basis checked exactly. */
@NullMarked
package org.pivotlab.explain;

import org.jspecify.annotations.NullMarked;
