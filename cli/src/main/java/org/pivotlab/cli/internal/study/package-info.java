/**
 * The commands for work on strategies. Start with {@link
 * org.pivotlab.cli.internal.study.CompareCommand}.
 */
@NullMarked
package org.pivotlab.cli.internal.study;

import org.jspecify.annotations.NullMarked;
