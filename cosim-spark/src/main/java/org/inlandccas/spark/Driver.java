package org.inlandccas.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Has a Java program answer requests on a Spark cluster. It knows nothing of ships.
 *
 * <p>Its arguments are the URI of an archive, and then the arguments of a {@code java} command to
 * run in it. Requests come one to a line on standard input, up to an empty line. Each gets exactly
 * one line on standard output, "done INDEX ANSWER" or "crashed INDEX CAUSE", in any order.
 */
public final class Driver {
  /** Small tasks lose little with a worker, but the scheduler holds all of them in memory. */
  private static final int MAX_TASKS = 20_000;

  private Driver() {}

  /** Started by {@code ccas sweep --spark}, through Spark's own submission. */
  public static void main(String[] args) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    List<Request> requests = new ArrayList<>();
    for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
      requests.add(new Request(requests.size(), line));
    }
    exitWithCaller(in);
    SparkConf conf =
        new SparkConf().setAppName("ccas sweep").setIfMissing("spark.ui.enabled", "false");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      spark.sc().addArchive(args[0] + "#" + Program.FOLDER);
      // Spark hands over the result of each task once, however often it had to start that task.
      spark
          .sc()
          .runJob(
              spark.parallelize(requests, Math.min(MAX_TASKS, requests.size())).rdd(),
              new BatchTask(List.of(args).subList(1, args.length)),
              (Object task, String replies) -> {
                System.out.print(replies);
                System.out.flush();
                return BoxedUnit.UNIT;
              },
              ClassTag.<String>apply(String.class));
    }
  }

  /** The input ends when the caller does, even if that was killed. */
  private static void exitWithCaller(BufferedReader in) {
    Thread watch =
        new Thread(
            () -> {
              try {
                in.transferTo(Writer.nullWriter());
              } catch (IOException broken) {
                System.err.println("The link to ccas broke: " + broken);
              }
              System.exit(1);
            });
    watch.setDaemon(true);
    watch.start();
  }
}
