/**
 * A dictionary in exact fractions, and what can be read off it. Start with {@link
 * org.pivotlab.explain.internal.dictionary.ExactDictionary}.
 */
@NullMarked
package org.pivotlab.explain.internal.dictionary;

import org.jspecify.annotations.NullMarked;
