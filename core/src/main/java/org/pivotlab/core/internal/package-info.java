/** What the other modules share. It carries no compatibility promise. */
@NullMarked
package org.pivotlab.core.internal;

import org.jspecify.annotations.NullMarked;
