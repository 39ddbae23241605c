package dev.munch.grammars;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a language's own tokenizer and reads what it writes.
 *
 * <p>For each file come its name and the reason why the tokenizer refuses it. If that is empty, the
 * text and the tokens follow, each a kind and the four numbers of a {@link Lexeme}. An empty kind
 * ends the tokens, and an empty name the files. A string is its length and its UTF-8 bytes; numbers
 * have 32 bits, high byte first.
 */
final class ReferenceTokens implements AutoCloseable {
  record SourceFile(String name, String refusal, String text, List<Lexeme> tokens) {}

  private final Process process;
  private final DataInputStream in;

  ReferenceTokens(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    in = new DataInputStream(new BufferedInputStream(process.getInputStream(), 1 << 16));
  }

  /** Throws an EOFException if the tokenizer's process dies before its last file. */
  Optional<SourceFile> next() throws IOException {
    String name = string();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    String refusal = string();
    if (!refusal.isEmpty()) {
      return Optional.of(new SourceFile(name, refusal, "", List.of()));
    }
    String text = string();
    List<Lexeme> tokens = new ArrayList<>();
    for (String kind = string(); !kind.isEmpty(); kind = string()) {
      tokens.add(new Lexeme(kind, in.readInt(), in.readInt(), in.readInt(), in.readInt()));
    }
    return Optional.of(new SourceFile(name, "", text, tokens));
  }

  private String string() throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    in.close();
  }
}
