/** Reading and writing models in MPS and LP format, and bases in MPS basis format. */
@NullMarked
package org.pivotlab.io;

import org.jspecify.annotations.NullMarked;
