/** What the tests of several modules share. */
@NullMarked
package org.pivotlab.testing;

import org.jspecify.annotations.NullMarked;
