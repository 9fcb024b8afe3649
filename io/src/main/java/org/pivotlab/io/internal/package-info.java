/** The readers and writers. */
@NullMarked
package org.pivotlab.io.internal;

import org.jspecify.annotations.NullMarked;
