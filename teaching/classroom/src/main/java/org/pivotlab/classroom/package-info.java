/** The offline page on which students pivot. */
@NullMarked
package org.pivotlab.classroom;

import org.jspecify.annotations.NullMarked;
