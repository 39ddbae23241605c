package dev.munch.run;

import dev.munch.spec.InputOptions;
import dev.munch.unicode.DecodingReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A file to scan, and its charset unless it has a byte-order mark. */
public record ScanInput(InputStream bytes, Charset charset) {
  Reader text() {
    return new DecodingReader(bytes, charset);
  }

  /**
   * Returns the stream or reader for a {@code .lex} scanner. It gets the bytes if it wants them
   * all.
   */
  Object forScanner(InputOptions options) throws IOException {
    if (options.form() == InputOptions.Form.BYTES) {
      return bytes;
    }
    ScanInput input = this;
    if (options.replacesMalformed() && charset.equals(StandardCharsets.UTF_8)) {
      PushbackInputStream stream = new PushbackInputStream(bytes, 2);
      if (!startsAsUtf16(stream)) {
        return stream;
      }
      input = new ScanInput(stream, charset);
    }
    return options.form() == InputOptions.Form.UTF_8 ? new Utf8Stream(input.text()) : input.text();
  }

  private static boolean startsAsUtf16(PushbackInputStream stream) throws IOException {
    int first = stream.read();
    int second = first >= 0xFE ? stream.read() : -1;
    for (int read : new int[] {second, first}) {
      if (read >= 0) {
        stream.unread(read);
      }
    }
    return second >= 0xFE && second != first;
  }
}
