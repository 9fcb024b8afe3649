package org.teavm.classlib.java.util.concurrent;

import java.util.ArrayDeque;

/** TeaVM takes this for {@code ConcurrentLinkedQueue}. The page's Java has one thread. */
@SuppressWarnings("serial")
public final class TConcurrentLinkedQueue<E> extends ArrayDeque<E> {}
