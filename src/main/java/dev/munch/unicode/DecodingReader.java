package dev.munch.unicode;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file as people save it. A byte-order mark chooses UTF-8 or UTF-16 and is passed on as
 * U+FEFF; without one the given charset holds. Unlike {@code InputStreamReader}, it delivers all
 * the text before a bad byte and then says where that byte is. It waits for no more bytes than the
 * next char needs.
 */
public final class DecodingReader extends Reader {
  private final InputStream in;
  private final Charset fallback;
  private final ByteBuffer bytes = ByteBuffer.allocate(16384).flip();
  private final CharBuffer chars = CharBuffer.allocate(16384).flip();
  private @Nullable CharsetDecoder decoder;
  private boolean ended;
  private boolean flushed;
  private long line = 1;
  private long column = 1;
  private int previous = -1;

  public DecodingReader(InputStream in, Charset fallback) {
    this.in = in;
    this.fallback = fallback;
  }

  /** Bytes that are not text in the charset. The place counts code points, from 1. */
  public static final class UndecodableException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;
    private final long column;

    UndecodableException(String message, long line, long column) {
      super(message);
      this.line = line;
      this.column = column;
    }

    public long line() {
      return line;
    }

    public long column() {
      return column;
    }

    /** Returns what the user can do about it, given the flag that names this file's charset. */
    public String fix(String flag) {
      return "save the file as UTF-8, or name its charset, as in " + flag + " windows-1252";
    }
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (length > 0 && !chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  /** Goes on after an {@link UndecodableException}, with {@code mark} for all such bytes. */
  public void replaceWith(char mark) {
    Objects.requireNonNull(decoder)
        .replaceWith(String.valueOf(mark))
        .onMalformedInput(CodingErrorAction.REPLACE)
        .onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  private boolean decode() throws IOException {
    if (decoder == null) {
      decoder = detect().newDecoder();
    }
    while (!flushed) {
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      if (ended && result.isUnderflow()) {
        flushed = decoder.flush(chars).isUnderflow();
      }
      if (chars.flip().hasRemaining()) {
        advance();
        return true;
      }
      if (result.isError()) {
        String message =
            String.format(
                Locale.ROOT, "the byte 0x%02X is not valid %s here", peek(0), decoder.charset());
        throw new UndecodableException(message, line, column);
      }
      fill();
    }
    return false;
  }

  private Charset detect() throws IOException {
    if (peek(0) == 0xFF && peek(1) == 0xFE && !fallback.name().contains("UTF-32")) {
      return StandardCharsets.UTF_16LE;
    }
    if (peek(0) == 0xFE && peek(1) == 0xFF) {
      return StandardCharsets.UTF_16BE;
    }
    boolean utf8Mark = peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF;
    return utf8Mark ? StandardCharsets.UTF_8 : fallback;
  }

  private int peek(int ahead) throws IOException {
    while (bytes.remaining() <= ahead && !ended) {
      fill();
    }
    return bytes.remaining() > ahead ? bytes.get(bytes.position() + ahead) & 0xFF : -1;
  }

  private void fill() throws IOException {
    if (!ended) {
      bytes.compact().flip();
      int count = in.read(bytes.array(), bytes.limit(), bytes.capacity() - bytes.limit());
      ended = count < 0;
      bytes.limit(bytes.limit() + Math.max(count, 0));
    }
  }

  /** Moves the place past the chars just decoded. */
  private void advance() {
    char[] text = chars.array();
    for (int i = 0; i < chars.limit(); i++) {
      char c = text[i];
      if (c == '\r' || c == '\n') {
        line += c == '\n' && previous == '\r' ? 0 : 1;
        column = 1;
      } else if (!Character.isLowSurrogate(c) && (c != '\uFEFF' || previous >= 0)) {
        column++;
      }
      previous = c;
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
