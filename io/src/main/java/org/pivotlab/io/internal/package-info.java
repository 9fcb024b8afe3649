/**
 * What the readers and writers of all formats share. Start with {@link
 * org.pivotlab.io.internal.ModelReader}.
 */
@NullMarked
package org.pivotlab.io.internal;

import org.jspecify.annotations.NullMarked;
