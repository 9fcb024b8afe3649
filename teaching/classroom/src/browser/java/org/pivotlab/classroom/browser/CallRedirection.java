package org.pivotlab.classroom.browser;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** A plug-in for TeaVM that sends the calls of some methods to their {@link StandIns}. */
public final class CallRedirection implements TeaVMPlugin {
  private static final Set<String> REPLACED =
      Arrays.stream(StandIns.class.getMethods())
          .filter(method -> method.isAnnotationPresent(StandIns.For.class))
          .map(CallRedirection::original)
          .collect(Collectors.toSet());

  private static String original(Method standIn) {
    return standIn.getAnnotation(StandIns.For.class).value() + "." + standIn.getName();
  }

  @Override
  public void install(TeaVMHost host) {
    host.add((type, context) -> type.getMethods().forEach(CallRedirection::redirectIn));
  }

  private static void redirectIn(MethodHolder method) {
    if (method.getProgram() == null) {
      return;
    }
    for (BasicBlock block : method.getProgram().getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof InvokeInstruction call
            && REPLACED.contains(
                call.getMethod().getClassName() + "." + call.getMethod().getName())) {
          call.setMethod(
              new MethodReference(StandIns.class.getName(), call.getMethod().getDescriptor()));
        }
      }
    }
  }
}
