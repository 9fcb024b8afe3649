package org.pivotlab.core.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.core.internal.solve.Choice;

class RegistryTest {
  @TempDir Path folder;

  public abstract static class ToyFactory extends StrategyFactory<Integer> {
    ToyFactory(String name) {
      super(
          name,
          "a toy",
          context -> context.integer("size", 1),
          new Parameter("size", "3", "how large"));
    }
  }

  public static final class Ball extends ToyFactory {
    public Ball() {
      super("ball");
    }
  }

  public static final class Kite extends ToyFactory {
    public Kite() {
      super("kite");
    }
  }

  public static final class OtherBall extends ToyFactory {
    public OtherBall() {
      super("ball");
    }
  }

  private Registry providing(Class<?>... providers) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(ToyFactory.class.getName()),
        Arrays.stream(providers).map(Class::getName).toList());
    return Registry.withPlugins(List.of(folder));
  }

  @Test
  void anUnknownNameListsTheKnownOnes() throws IOException {
    Registry registry = providing(Kite.class, Ball.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> registry.find(ToyFactory.class, "top"))
        .withMessage("unknown toy 'top'; the known ones are ball, kite");
  }

  @Test
  void twoProvidersOfOneNameAreAnError() throws IOException {
    Registry registry = providing(Ball.class, OtherBall.class);
    assertThatThrownBy(() -> registry.all(ToyFactory.class))
        .isInstanceOf(StrategyException.class)
        .hasMessageContainingAll("'ball'", "$Ball", "$OtherBall");
  }

  @Test
  void parametersAreCheckedBeforeASolve() throws IOException {
    Registry registry = providing(Ball.class);
    assertThat(Choice.parse(registry, ToyFactory.class, "ball").create(0, name -> amount -> {}))
        .isEqualTo(3);
    assertThat(
            Choice.parse(registry, ToyFactory.class, "ball:size=7").create(0, name -> amount -> {}))
        .isEqualTo(7);
    for (String bad :
        List.of("ball:size=0", "ball:size", "ball:colour=red", "ball:size=1:size=2")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Choice.parse(registry, ToyFactory.class, bad))
          .withMessageContaining("toy 'ball'");
    }
  }

  @Test
  void aFolderWithNoStrategyIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Registry.withPlugins(List.of(folder)))
        .withMessageContaining("declares no strategy");
  }
}
