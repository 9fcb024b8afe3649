/**
 * The Zstandard format of RFC 8878, in plain Java. The libraries for it need native code, or memory
 * access that newer JDKs warn of. Start at {@link org.pivotlab.io.internal.zstd.ZstdInput}.
 */
@NullMarked
package org.pivotlab.io.internal.zstd;

import org.jspecify.annotations.NullMarked;
