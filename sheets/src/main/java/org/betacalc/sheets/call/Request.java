package org.betacalc.sheets.call;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A call from the host, which all the calls that it sets off share.
 *
 * @param question equal for two requests that ask the same
 * @param number different for each request
 */
record Request(Object question, long number, TimeLimit time) {
  private static final AtomicLong COUNT = new AtomicLong();

  Request(Object question, TimeLimit time) {
    this(question, COUNT.incrementAndGet(), time);
  }
}
