/**
 * What a study is to run: its models, configurations and settings. Start with {@link
 * org.pivotlab.experiments.internal.plan.Plan}.
 */
@NullMarked
package org.pivotlab.experiments.internal.plan;

import org.jspecify.annotations.NullMarked;
