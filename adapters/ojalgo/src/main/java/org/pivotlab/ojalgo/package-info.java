/** Pivotlab as the linear solver of ojAlgo's models. */
@NullMarked
package org.pivotlab.ojalgo;

import org.jspecify.annotations.NullMarked;
