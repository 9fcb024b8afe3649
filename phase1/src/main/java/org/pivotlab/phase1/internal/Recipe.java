package org.pivotlab.phase1.internal;

import org.pivotlab.core.internal.engine.Choice;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.internal.Rules;

/**
 * A full set of strategies that fit together.
 *
 * @param feasibilityOnly whether to stop after phase 1
 */
public record Recipe(
    Side side,
    Choice<Phase1Method> phase1,
    Choice<Phase2Method> phase2,
    Rules rules,
    Rules cleanupRules,
    boolean feasibilityOnly) {}
