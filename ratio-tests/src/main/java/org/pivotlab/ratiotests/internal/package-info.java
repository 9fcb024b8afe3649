/** The standard ratio tests. They use only the public interfaces. */
@NullMarked
package org.pivotlab.ratiotests.internal;

import org.jspecify.annotations.NullMarked;
