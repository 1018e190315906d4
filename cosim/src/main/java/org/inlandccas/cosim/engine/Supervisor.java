package org.inlandccas.cosim.engine;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.inlandccas.cosim.foreign.Python;
import org.inlandccas.cosim.results.Sample;
import org.inlandccas.cosim.results.Summary;

/**
 * Starts an {@link EngineProcess} and takes its samples. Scoring and the result files stay in this
 * process, so they outlive a crash, which is laid at the FMU whose turn it was.
 */
final class Supervisor {
  /** Time for the FMUs to terminate, and perhaps write files of their own. */
  private static final long GRACE_S = 10;

  /** A JVM's exit statuses after SIGHUP, SIGINT and SIGTERM, which a terminal sends to us both. */
  private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

  /** Options of this JVM that suit the other: the heap's size, and those for a quick start. */
  private static final Pattern INHERITED =
      Pattern.compile("^-(Xm[nsx]|Xlog:cds|XX:SharedArchiveFile|XX:TieredStopAtLevel)");

  private final EngineProcess.Job job;
  private final Workspace.Layout layout;
  private final Path folder;
  private final Calls calls;
  private int turn = Calls.ENGINE;

  Supervisor(EngineProcess.Job job, Workspace.Layout layout, Path folder) {
    this.job = job;
    this.layout = layout;
    this.folder = folder;
    calls = new Calls(job.units());
  }

  /**
   * Returns the job's result, the sample at which the observer said no, or nothing if interrupted.
   */
  Optional<Object> run(Predicate<Sample> observer) throws IOException {
    Path socket = folder.resolve("socket");
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket));
      Process process = command(socket).start();
      Thread printer = new Thread(() -> relayOutput(process, server));
      printer.setDaemon(true);
      printer.start();
      try {
        return Optional.of(supervise(process, server, observer));
      } finally {
        process.toHandle().destroyForcibly();
        printer.join(TimeUnit.SECONDS.toMillis(1));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private ProcessBuilder command(Path socket) throws InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED",
                // A crash is reported by name here, so the JVM's own report and core are noise.
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + folder,
                // Maestro would write file:/path, on which pythonfmu crashes; this gives
                // file:///path.
                "-Dfmi.instantiate.with.empty.authority=true",
                EngineProcess.class.getName(),
                socket.toString())
            .redirectErrorStream(true);
    List<String> options = ManagementFactory.getRuntimeMXBean().getInputArguments();
    command.command().addAll(1, options.stream().filter(INHERITED.asPredicate()).toList());
    // In a short run the optimising compiler pays only on an idle core, and the tests leave none.
    if (Boolean.getBoolean("ccas.coresBusy")) {
      command.command().add(1, "-XX:TieredStopAtLevel=1");
    }
    command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    List<Path> python =
        layout.folders().stream().map(File::toPath).filter(Python::isNeededBy).toList();
    if (!python.isEmpty()) {
      try {
        Python.prepare(command.environment(), python);
      } catch (IOException e) {
        int unit = layout.folderOfUnit().indexOf(layout.folders().indexOf(python.get(0).toFile()));
        throw calls.failure(unit, String.valueOf(e.getMessage()));
      }
    }
    return command;
  }

  private Object supervise(Process process, ServerSocketChannel server, Predicate<Sample> observer)
      throws InterruptedException {
    Object last;
    try {
      ObjectOutputStream orders = new ObjectOutputStream(process.getOutputStream());
      orders.writeObject(job);
      orders.writeObject(layout);
      orders.flush();
      try (SocketChannel socket = server.accept()) {
        last =
            follow(
                new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(socket))),
                observer);
      }
    } catch (IOException | ClassNotFoundException e) {
      boolean ended = process.waitFor(GRACE_S, TimeUnit.SECONDS);
      if (ended && SIGNALLED.contains(process.exitValue())) {
        throw new InterruptedException();
      }
      throw calls.failure(
          turn,
          ended
              ? "it crashed the engine's process (exit status " + process.exitValue() + ")"
              : "it broke the link to the engine's process: " + e);
    }
    if (!(last instanceof Sample)) {
      process.waitFor(GRACE_S, TimeUnit.SECONDS);
    }
    if (last instanceof Summary.Failure failure) {
      throw new RunFailure(failure);
    }
    return last;
  }

  /**
   * Returns the last message: a failure, the result, or the sample at which the observer said no.
   */
  private Object follow(ObjectInputStream in, Predicate<Sample> observer)
      throws IOException, ClassNotFoundException {
    while (true) {
      Object message = in.readObject();
      if (message instanceof EngineProcess.Turn next) {
        turn = next.unit();
        calls.tick = next.tick();
      } else if (!(message instanceof Sample sample) || !observer.test(sample)) {
        return message;
      }
    }
  }

  /** Shows what the FMUs print. If the process ends before it connects, this ends the wait. */
  private static void relayOutput(Process process, ServerSocketChannel server) {
    try (server) {
      process.getInputStream().transferTo(System.err);
      process.onExit().join();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
