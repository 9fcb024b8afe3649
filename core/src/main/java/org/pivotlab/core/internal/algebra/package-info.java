/** The basis algebra on both matrix back ends. No compatibility promise. */
@NullMarked
package org.pivotlab.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
