package org.defourier.app.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * The one place where bytes become text.
 *
 * <p>UTF-16 and UTF-32 are known by their byte-order mark or their zero bytes, and UTF-8 may have a
 * mark too. All else is in the {@link Encoding} that the user named. If there is none it is UTF-8,
 * and a byte that cannot be UTF-8 is Windows-1252. That takes one pass, so a pipe of any length
 * reads as a file does.
 */
public final class TextReader extends Reader {
  private static final int SNIFFED_BYTES = 4;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private final CharsetDecoder decoder;
  private final boolean guessing;
  private boolean ended;
  private boolean strayBytes;

  /** Reads the first bytes, to learn their encoding. A byte-order mark stays in the text. */
  public TextReader(InputStream in, Encoding encoding) throws IOException {
    this.in = in;
    byte[] start = in.readNBytes(SNIFFED_BYTES);
    bytes.clear().put(start).flip();
    Charset shown = start.length < SNIFFED_BYTES ? shortText(start) : sniff(bytes.getInt(0));
    boolean silent = shown.equals(UTF_8) && !new String(start, UTF_8).startsWith("\uFEFF");
    Charset named = encoding.named();
    decoder = (silent && named != null ? named : shown).newDecoder();
    guessing = named == null && shown.equals(UTF_8);
  }

  private static Charset shortText(byte[] all) {
    return all.length == 2 ? sniff(ByteBuffer.wrap(all).getShort() << 16 | 0x0101) : UTF_8;
  }

  private static Charset sniff(int start) {
    int first = start >>> 16;
    if (start == 0x504B0304 || start == 0xD0CF11E0) {
      throw new IllegalArgumentException(
          "this is a workbook or an archive, not text. Save the sheet as CSV.");
    } else if (first == 0) {
      return Charset.forName("UTF-32BE");
    } else if ((start & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    } else if (first == 0xFEFF || first >>> 8 == 0) {
      return UTF_16BE;
    }
    return first == 0xFFFE || (first & 0xFF) == 0 ? UTF_16LE : UTF_8;
  }

  /** Returns whether any byte so far was outside the encoding, and so guessed at or replaced. */
  boolean hadStrayBytes() {
    return strayBytes;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      decode();
      if (!chars.hasRemaining()) {
        if (ended) {
          return -1;
        }
        fill();
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decode() {
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, ended);
    while (result.isError() && chars.hasRemaining()) {
      strayBytes = true;
      if (guessing) {
        chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      } else {
        bytes.position(bytes.position() + result.length());
        chars.put(decoder.replacement());
      }
      result = decoder.decode(bytes, chars, ended);
    }
    chars.flip();
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
