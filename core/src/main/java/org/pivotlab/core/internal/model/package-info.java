/** Array-backed models. No compatibility promise. */
@NullMarked
package org.pivotlab.core.internal.model;

import org.jspecify.annotations.NullMarked;
