/** Ratio tests: how far a step goes, and what blocks it. */
@NullMarked
package org.pivotlab.ratiotests;

import org.jspecify.annotations.NullMarked;
