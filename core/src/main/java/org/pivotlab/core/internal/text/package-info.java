/**
 * Numbers and names as text: decimals, tables, and the escapes that keep a name text in every
 * markup.
 */
@NullMarked
package org.pivotlab.core.internal.text;

import org.jspecify.annotations.NullMarked;
