/** Short programs that use Pivotlab. They are to be read and copied, and are not an API. */
@NullMarked
package org.pivotlab.examples;

import org.jspecify.annotations.NullMarked;
