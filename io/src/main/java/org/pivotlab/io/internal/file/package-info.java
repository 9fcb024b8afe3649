/**
 * From the bytes of a file to its lines, and back: archives, compression and encodings. Start with
 * {@link org.pivotlab.io.internal.file.TextSource}.
 */
@NullMarked
package org.pivotlab.io.internal.file;

import org.jspecify.annotations.NullMarked;
