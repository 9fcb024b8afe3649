/**
 * The entry point, and the commands that turn one file into another. Start with {@link
 * org.pivotlab.cli.internal.Main}.
 */
@NullMarked
package org.pivotlab.cli.internal;

import org.jspecify.annotations.NullMarked;
