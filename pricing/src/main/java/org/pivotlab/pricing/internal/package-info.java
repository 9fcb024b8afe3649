/** The standard pricing rules. They use only the public interfaces. */
@NullMarked
package org.pivotlab.pricing.internal;

import org.jspecify.annotations.NullMarked;
