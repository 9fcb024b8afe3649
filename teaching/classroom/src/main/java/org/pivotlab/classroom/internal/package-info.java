/**
 * What the page asks of the Java, and the answers. Start with {@link
 * org.pivotlab.classroom.internal.Requests}.
 */
@NullMarked
package org.pivotlab.classroom.internal;

import org.jspecify.annotations.NullMarked;
