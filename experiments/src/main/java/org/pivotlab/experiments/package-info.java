/** Model generators, and studies that compare configurations over models and seeds. */
@NullMarked
package org.pivotlab.experiments;

import org.jspecify.annotations.NullMarked;
