package org.pivotlab.classroom.browser;

import org.pivotlab.classroom.internal.Requests;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** The entry point of the page's worker, which answers each message with one of its own. */
public final class WorkerMain {
  private WorkerMain() {}

  @JSFunctor
  interface Answering extends JSObject {
    String answer(String[] request);
  }

  public static void main(String[] args) {
    Requests requests = new Requests();
    listen(requests::answer);
  }

  @JSBody(
      params = "answer",
      script = "self.onmessage = function(e) { self.postMessage(answer(e.data)); };")
  private static native void listen(Answering answer);
}
