/** The runner, its files and its reports. */
@NullMarked
package org.pivotlab.experiments.internal;

import org.jspecify.annotations.NullMarked;
