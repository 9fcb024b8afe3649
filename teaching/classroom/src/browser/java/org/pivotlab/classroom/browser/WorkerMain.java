package org.pivotlab.classroom.browser;

import org.pivotlab.classroom.internal.Requests;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/**
 * The entry point of the compiled Java, which hands the page's script a function that answers
 * requests.
 */
public final class WorkerMain {
  private WorkerMain() {}

  @JSFunctor
  interface Answering extends JSObject {
    String answer(String[] request);
  }

  public static void main(String[] args) {
    Requests requests = new Requests();
    offer(requests::answer);
  }

  @JSBody(params = "answer", script = "offerTutor(answer);")
  private static native void offer(Answering answer);
}
