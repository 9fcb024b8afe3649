/**
 * The {@code solve} command and its outputs. Start with {@link
 * org.pivotlab.cli.internal.solve.SolveCommand}.
 */
@NullMarked
package org.pivotlab.cli.internal.solve;

import org.jspecify.annotations.NullMarked;
