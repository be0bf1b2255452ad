package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/** The three standard streams, and a status line on stderr that keeps out of stdout's way. */
public final class Console {
  private static final int STDOUT = 1;
  private static final int STDERR = 2;
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final IntPredicate terminals;
  private final IntSupplier width;
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private final long openedAt = System.nanoTime();
  private boolean statusShown;
  private boolean sharedScreen;
  private boolean midLine;

  /** Wraps streams; {@code terminals} says which file descriptors are terminals. */
  public Console(InputStream in, OutputStream out, OutputStream err, IntPredicate terminals) {
    this(in, out, err, terminals, () -> Integer.MAX_VALUE);
  }

  Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      IntPredicate terminals,
      IntSupplier width) {
    this.width = width;
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.terminals = terminals;
  }

  /** Returns this process's own. Unlike System.out, its stdout reports a failure to write. */
  public static Console system() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Console::isTerminal,
        TerminalWidth::measure);
  }

  /** System.console() says nothing of stderr, so it is only the last resort. */
  private static boolean isTerminal(int descriptor) {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException noProcFileSystem) {
      return hasInteractiveConsole();
    }
  }

  /** Java 22 to 24 have a console even when the streams are redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasInteractiveConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  /** Returns stdin. */
  public InputStream in() {
    return in;
  }

  /** Returns stdout, which is for results alone. */
  public OutputStream out() {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
          print(bytes, offset, length);
        }
      }
    };
  }

  /** Returns stderr. */
  public PrintStream err() {
    return err;
  }

  /** Tells the user something that is not a result, on stderr. */
  public void say(String message) {
    ("defourier: " + message).lines().map(Text::printable).forEach(err::println);
  }

  /** Does the same, unless it has been said: several series or rows may have one fault. */
  public void sayOnce(String message) {
    if (said.add(message)) {
      say(message);
    }
  }

  private synchronized void print(byte[] bytes, int offset, int length) throws IOException {
    if (sharedScreen) {
      clearStatus();
    }
    out.write(bytes, offset, length);
    midLine = bytes[offset + length - 1] != '\n';
  }

  /** Returns how long the run has lasted. */
  Duration age() {
    return Duration.ofNanos(System.nanoTime() - openedAt);
  }

  boolean canShowStatus() {
    return terminals.test(STDERR);
  }

  /** Returns the longest status line that will not wrap. Some terminals wrap at the last column. */
  int statusWidth() {
    return width.getAsInt() - 1;
  }

  synchronized void showStatus(String line) {
    sharedScreen = terminals.test(STDOUT);
    if (!(sharedScreen && midLine)) {
      err.print(ERASE_LINE + line);
      statusShown = true;
    }
  }

  synchronized void clearStatus() {
    if (statusShown) {
      err.print(ERASE_LINE);
      statusShown = false;
    }
  }
}
