package dev.munch.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** A reader's text as UTF-8, so that a scanner of bytes can be tried on a file in any charset. */
final class Utf8Stream extends InputStream {
  private final Reader text;
  private final char[] chunk = new char[8192];
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();

  /** Holds back the first half of a surrogate pair until the second comes. */
  private final Writer encoder = new OutputStreamWriter(encoded, StandardCharsets.UTF_8);

  private InputStream ready = InputStream.nullInputStream();

  Utf8Stream(Reader text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : fill() ? ready.read(into, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    while (ready.available() == 0) {
      int count = text.read(chunk);
      if (count < 0) {
        return false;
      }
      encoded.reset();
      encoder.write(chunk, 0, count);
      encoder.flush();
      ready = new ByteArrayInputStream(encoded.toByteArray());
    }
    return true;
  }
}
