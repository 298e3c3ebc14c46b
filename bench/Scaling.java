import com.sun.management.ThreadMXBean;
import dev.argwise.catalog.Catalog;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lints generated scripts of two sizes, ten times apart. See docs/contributing.md. */
final class Scaling {
  private static final int SMALL = 2_000;
  private static final int RUNS = 5;
  private static final long SLOW_NANOS = 3_000_000_000L;
  private static final double WORST_RATIO = 25;
  private static final Linter LINTER = new Linter(new Catalog(), file -> Optional.empty());
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /**
   * A script with a repeated middle, in which % is the repetition's number and ^ the last one's.
   */
  private record Shape(String name, String head, String repeated, String tail) {
    String text(int count) {
      StringBuilder text = new StringBuilder("#!/usr/bin/env bash\n").append(head);
      for (int i = 1; i <= count; i++) {
        text.append(repeated.replace("%", "" + i).replace("^", "" + (i - 1)));
      }
      return text.append(tail.replace("^", "" + count)).append('\n').toString();
    }
  }

  private record Cost(long nanos, long bytes, String result) {}

  public static void main(String[] args) throws IOException {
    List<Shape> shapes = shapes();
    if (args.length == 3 && args[0].equals("--write")) {
      write(shapes, Path.of(args[1]), Integer.parseInt(args[2]));
      return;
    }
    if (args.length > 0) {
      shapes.removeIf(shape -> !List.of(args).contains(shape.name()));
    }
    for (Shape shape : shapes) {
      measure(shape, SMALL);
    }
    System.out.println("| shape | findings | ms | time ratio | MB allocated | memory ratio |");
    System.out.println("| --- | --: | --: | --: | --: | --: |");
    boolean linear = true;
    for (Shape shape : shapes) {
      Cost large;
      try {
        large = measure(shape, 10 * SMALL);
      } catch (OutOfMemoryError | StackOverflowError e) {
        System.out.println("| " + shape.name() + " | " + e + " | | | | |");
        linear = false;
        continue;
      }
      Cost small = measure(shape, SMALL);
      double time = (double) large.nanos() / small.nanos();
      double memory = (double) large.bytes() / small.bytes();
      System.out.printf(
          "| %s | %s | %.0f | %.1f | %.0f | %.1f |%n",
          shape.name(), large.result(), large.nanos() / 1e6, time, large.bytes() / 1e6, memory);
      linear &= time <= WORST_RATIO && memory <= WORST_RATIO;
    }
    System.exit(linear ? 0 : 1);
  }

  private static List<Shape> shapes() throws IOException {
    List<Shape> shapes = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(System.getProperty("shapes")))) {
      if (!line.startsWith("#")) {
        String[] fields = line.replace("\\n", "\n").split("\t", -1);
        shapes.add(new Shape(fields[0], fields[1], fields[2], fields[3]));
      }
    }
    return shapes;
  }

  /** Writes each shape as a file of at most the given size. */
  private static void write(List<Shape> shapes, Path folder, int length) throws IOException {
    Files.createDirectories(folder);
    for (Shape shape : shapes) {
      int count = length / shape.repeated().length();
      String text = shape.text(count);
      while (text.length() > length) {
        count = (int) ((long) count * length / text.length());
        text = shape.text(count);
      }
      Files.writeString(folder.resolve(shape.name() + ".sh"), text);
    }
  }

  /** The least processor time and allocation of several runs, so other load matters little. */
  private static Cost measure(Shape shape, int count) {
    Source source = Source.of("generated.sh", shape.text(count));
    long nanos = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    String result = "";
    for (int run = 0; run < RUNS && (run == 0 || nanos < SLOW_NANOS); run++) {
      long startNanos = THREADS.getCurrentThreadCpuTime();
      long startBytes = THREADS.getCurrentThreadAllocatedBytes();
      result = shape.name().startsWith("fix-") ? fix(source) : lint(source);
      nanos = Math.min(nanos, THREADS.getCurrentThreadCpuTime() - startNanos);
      bytes = Math.min(bytes, THREADS.getCurrentThreadAllocatedBytes() - startBytes);
    }
    return new Cost(nanos, bytes, result);
  }

  private static String lint(Source source) {
    return LINTER.lint(source, Settings.defaults()) instanceof Outcome.Checked checked
        ? Integer.toString(checked.findings().size())
        : "refused";
  }

  private static String fix(Source source) {
    return new Fixer(LINTER).fix(source, Settings.defaults(), true).fixes() + " fixes";
  }
}
