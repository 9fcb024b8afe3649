/**
 * Models of the kinds that applications build. Each is a method that fills a {@link
 * org.pivotlab.experiments.internal.applications.Draft}.
 */
@NullMarked
package org.pivotlab.experiments.internal.applications;

import org.jspecify.annotations.NullMarked;
