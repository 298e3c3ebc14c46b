package dev.argwise.cli;

import dev.argwise.cli.Output.Device;
import dev.argwise.workspace.Utf8;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The arguments and context of the running process. The JVM decodes arguments and the working
 * directory in the locale's encoding, and loses what does not fit; Linux has the bytes in /proc.
 */
final class ThisProcess {
  private ThisProcess() {}

  static List<String> arguments(String[] decoded) {
    List<String> given = List.of(decoded);
    if (Utf8.isAscii(String.join("", decoded))) {
      return given;
    }
    List<String> all = new ArrayList<>();
    try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
      all.addAll(List.of(Utf8.decode(in.readAllBytes()).split("\0", -1)));
    } catch (IOException notLinux) {
      return given;
    }
    int end = all.size() - 1;
    if (end < decoded.length) {
      return given;
    }
    List<String> exact = all.subList(end - decoded.length, end);
    for (int i = 0; i < decoded.length; i++) {
      // They do not line up if java took the arguments from an @file.
      if (Utf8.isAscii(exact.get(i)) && !exact.get(i).equals(decoded[i])) {
        return given;
      }
    }
    return exact;
  }

  static Context context() {
    return new Context(
        System.in,
        new Output(new FileOutputStream(FileDescriptor.out), device(1)),
        new Output(new FileOutputStream(FileDescriptor.err), device(2)),
        System.getenv(),
        directory());
  }

  private static Path directory() {
    Path decoded = Path.of("").toAbsolutePath();
    try {
      return Utf8.isAscii(System.getProperty("user.dir"))
          ? decoded
          : Files.readSymbolicLink(Path.of("/proc/self/cwd"));
    } catch (IOException notLinux) {
      return decoded;
    }
  }

  private static Device device(int descriptor) {
    try {
      String name = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      if (name.startsWith("/dev/pts/") || name.startsWith("/dev/tty")) {
        return Device.TERMINAL;
      }
      return name.startsWith("pipe:") || name.startsWith("socket:") ? Device.PIPE : Device.OTHER;
    } catch (IOException notLinux) {
      return hasTerminal() ? Device.TERMINAL : Device.OTHER;
    }
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, except on Java 22 to 24.
  private static boolean hasTerminal() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException unknown) {
      return false;
    }
  }
}
