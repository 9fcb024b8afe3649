/**
 * A document of headings, paragraphs, tables and drawings, and the four formats that it is written
 * in. Start with {@link org.pivotlab.explain.internal.document.Block}.
 */
@NullMarked
package org.pivotlab.explain.internal.document;

import org.jspecify.annotations.NullMarked;
