package org.pivotlab.explain.internal.steps;

/** Which of the candidates a student may choose. */
public enum EnteringRule {
  /** One with the largest rate. */
  DANTZIG,
  /** The one of lowest index, also among tied ratios. */
  BLAND,
  /** Any. */
  ANY
}
