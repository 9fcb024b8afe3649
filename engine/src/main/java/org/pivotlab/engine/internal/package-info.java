/**
 * Everything that changes a running simplex. Its public types are its whole entrance, and none of
 * them shows an array of the state.
 */
@NullMarked
package org.pivotlab.engine.internal;

import org.jspecify.annotations.NullMarked;
