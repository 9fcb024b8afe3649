/**
 * The network simplex. {@link org.pivotlab.network.internal.NetworkStart} tries the forms in which
 * a problem can be a network, and {@link org.pivotlab.network.internal.NetworkSimplex} pivots on
 * the one that it finds.
 */
@NullMarked
package org.pivotlab.network.internal;

import org.jspecify.annotations.NullMarked;
