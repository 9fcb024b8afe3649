/** Primal and dual ratio tests. */
module org.pivotlab.ratiotests {
  requires transitive org.pivotlab.core;
  requires static com.google.auto.service;

  exports org.pivotlab.ratiotests;

  uses org.pivotlab.ratiotests.DualRatioTestFactory;
  uses org.pivotlab.ratiotests.RatioTestFactory;

  provides org.pivotlab.ratiotests.RatioTestFactory with
      org.pivotlab.ratiotests.internal.StandardTests.TextbookFactory,
      org.pivotlab.ratiotests.internal.StandardTests.HarrisFactory,
      org.pivotlab.ratiotests.internal.StandardTests.LongStepFactory,
      org.pivotlab.ratiotests.internal.StandardTests.LexicographicFactory,
      org.pivotlab.ratiotests.internal.StandardTests.ExpandFactory;
  provides org.pivotlab.ratiotests.DualRatioTestFactory with
      org.pivotlab.ratiotests.internal.StandardTests.DualTextbookFactory,
      org.pivotlab.ratiotests.internal.StandardTests.DualHarrisFactory,
      org.pivotlab.ratiotests.internal.StandardTests.BoundFlippingFactory;
}
