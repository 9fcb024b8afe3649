package org.pivotlab.phase1.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.phase1.CrashFactory;

/** The providers of the standard crashes. */
public final class StandardCrashes {
  private StandardCrashes() {}

  @AutoService(CrashFactory.class)
  public static final class Slack extends CrashFactory {
    public Slack() {
      super("slack", "no crash: every logical is basic", context -> basis -> {});
    }
  }

  @AutoService(CrashFactory.class)
  public static final class Triangular extends CrashFactory {
    public Triangular() {
      super(
          "triangular",
          "a triangle of short columns in place of the equations' logicals",
          context -> new TriangularCrash());
    }
  }

  @AutoService(CrashFactory.class)
  public static final class Bixby extends CrashFactory {
    public Bixby() {
      super(
          "bixby",
          "Bixby's nearly triangular basis of the freest columns",
          context -> new BixbyCrash());
    }
  }
}
