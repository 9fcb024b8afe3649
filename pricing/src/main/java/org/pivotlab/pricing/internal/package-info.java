/**
 * The factories of the standard pricing rules, and the search that the rules share. Start with
 * {@link org.pivotlab.pricing.internal.StandardRules}.
 */
@NullMarked
package org.pivotlab.pricing.internal;

import org.jspecify.annotations.NullMarked;
