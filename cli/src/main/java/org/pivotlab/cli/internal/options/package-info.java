/**
 * The options, streams and exit statuses that the commands share. Start with {@link
 * org.pivotlab.cli.internal.options.Terminal}.
 */
@NullMarked
package org.pivotlab.cli.internal.options;

import org.jspecify.annotations.NullMarked;
