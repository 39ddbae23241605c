package dev.munch.scanner;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.function.IntSupplier;

/**
 * Inputs that give as many units a read as they are told. Told less than none, they write over the
 * space offered and throw.
 */
final class Unsteady {
  private Unsteady() {}

  static Reader reader(String text, IntSupplier sizes) {
    return new FilterReader(new StringReader(text)) {
      @Override
      public int read(char[] chars, int from, int room) throws IOException {
        int size = sizes.getAsInt();
        if (size < 0) {
          Arrays.fill(chars, from, from + room, 'a');
          throw new IOException("hiccup");
        }
        return size == 0 ? 0 : super.read(chars, from, Math.min(size, room));
      }
    };
  }

  static InputStream stream(byte[] data, IntSupplier sizes) {
    return new FilterInputStream(new ByteArrayInputStream(data)) {
      @Override
      public int read(byte[] bytes, int from, int room) throws IOException {
        int size = sizes.getAsInt();
        if (size < 0) {
          Arrays.fill(bytes, from, from + room, (byte) 'a');
          throw new IOException("hiccup");
        }
        return size == 0 ? 0 : super.read(bytes, from, Math.min(size, room));
      }
    };
  }
}
