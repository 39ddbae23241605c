package dev.munch.unicode;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a JSON object, member by member. A value is null, a string, a number, a boolean, another
 * object, or an array of these: an {@code int[]}, a list or a stream.
 */
public final class JsonObject {
  private final StringBuilder text = new StringBuilder("{");
  private final String space;
  private final String betweenMembers;
  private String separator = "";

  private JsonObject(String space, String betweenMembers) {
    this.space = space;
    this.betweenMembers = betweenMembers;
  }

  /** Starts an object with no white space. */
  public static JsonObject compact() {
    return new JsonObject("", ",");
  }

  /** Starts an object with a space after each colon and comma. */
  public static JsonObject spaced() {
    return new JsonObject(" ", ", ");
  }

  /** Starts a compact object with a line for each member. */
  public static JsonObject tall() {
    return new JsonObject("", ",\n");
  }

  public JsonObject put(String key, @Nullable Object value) {
    key(key);
    value(value);
    return this;
  }

  public JsonObject putIf(boolean wanted, String key, @Nullable Object value) {
    return wanted ? put(key, value) : this;
  }

  /**
   * Adds an array that may be too large to hold, with a line for each item. The text so far goes to
   * {@code out} as it grows, and {@link #toString} gives only the rest.
   */
  public void stream(String key, int size, IntFunction<Object> items, Consumer<String> out) {
    key(key);
    text.append('[');
    for (int index = 0; index < size; index++) {
      text.append(index == 0 ? "\n  " : ",\n  ");
      value(items.apply(index));
      out.accept(text.toString());
      text.setLength(0);
    }
    text.append(size == 0 ? "]" : "\n]");
  }

  private void key(String key) {
    text.append(separator).append(JsonString.quote(key)).append(':').append(space);
    separator = betweenMembers;
  }

  private void value(@Nullable Object value) {
    if (value instanceof String string) {
      text.append(JsonString.quote(string));
    } else if (value instanceof int[] ints) {
      array(Arrays.stream(ints).iterator());
    } else if (value instanceof List<?> list) {
      array(list.iterator());
    } else if (value instanceof BaseStream<?, ?> stream) {
      array(stream.iterator());
    } else {
      text.append(value);
    }
  }

  private void array(Iterator<?> items) {
    text.append('[');
    while (items.hasNext()) {
      value(items.next());
      text.append(items.hasNext() ? "," + space : "");
    }
    text.append(']');
  }

  @Override
  public String toString() {
    return text + "}";
  }
}
