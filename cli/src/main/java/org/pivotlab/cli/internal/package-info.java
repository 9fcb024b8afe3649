/** The command line: argument parsing and printing. */
@NullMarked
package org.pivotlab.cli.internal;

import org.jspecify.annotations.NullMarked;
