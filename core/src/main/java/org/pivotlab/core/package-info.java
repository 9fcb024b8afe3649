/** Linear programs, bases, verdicts and the certificates that prove them. */
@NullMarked
package org.pivotlab.core;

import org.jspecify.annotations.NullMarked;
