/**
 * What TeaVM needs to compile the lessons for a browser. None of it runs in a JVM but the build's.
 */
@NullMarked
package org.pivotlab.classroom.browser;

import org.jspecify.annotations.NullMarked;
