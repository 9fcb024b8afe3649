/**
 * Making a study's runs in worker JVMs. Start with {@link
 * org.pivotlab.experiments.internal.run.Runner}.
 */
@NullMarked
package org.pivotlab.experiments.internal.run;

import org.jspecify.annotations.NullMarked;
