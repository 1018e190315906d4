package org.inlandccas.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with some requests: it gives the driver's lines for them. */
final class BatchTask extends AbstractFunction1<Iterator<Request>, String> implements Serializable {
  /** Programs outlive tasks, so that their compiled code is kept. They end with the executor. */
  private static final Queue<Program> IDLE = new ConcurrentLinkedQueue<>();

  private final List<String> arguments;

  BatchTask(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  @Override
  public String apply(Iterator<Request> requests) {
    StringBuilder replies = new StringBuilder();
    try {
      while (requests.hasNext()) {
        replies.append(reply(requests.next())).append('\n');
      }
    } catch (IOException e) {
      // This machine cannot start the program, so Spark should try another.
      throw new UncheckedIOException(e);
    }
    return replies.toString();
  }

  /** A program may be killed from outside, so only a second death is laid at the request. */
  private String reply(Request request) throws IOException {
    Program program = IDLE.poll();
    Optional<String> answer = program == null ? Optional.empty() : program.ask(request.line());
    for (int fresh = 0; fresh < 2 && answer.isEmpty(); fresh++) {
      program = new Program(arguments);
      answer = program.ask(request.line());
    }
    Program last = Objects.requireNonNull(program);
    if (answer.isEmpty()) {
      return "crashed "
          + request.index()
          + " the worker's process ended with status "
          + last.exitStatus();
    }
    IDLE.add(last);
    return "done " + request.index() + " " + answer.get();
  }
}
