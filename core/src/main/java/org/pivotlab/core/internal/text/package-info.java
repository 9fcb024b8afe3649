/** Text for people: tables, and users' names kept as text in every markup. */
@NullMarked
package org.pivotlab.core.internal.text;

import org.jspecify.annotations.NullMarked;
