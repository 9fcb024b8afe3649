/**
 * Models as people write them on a board. Start with {@link
 * org.pivotlab.io.internal.textbook.TextbookReader}.
 */
@NullMarked
package org.pivotlab.io.internal.textbook;

import org.jspecify.annotations.NullMarked;
