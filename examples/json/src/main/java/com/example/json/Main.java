package com.example.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.json.JsonScanner.SyntaxException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** Formats a file of JSON with comments, or the standard input. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    String text = "";
    try (InputStream in = args.length == 0 ? System.in : new FileInputStream(args[0])) {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())).toString();
      System.out.write(Formatter.format(text).getBytes(UTF_8));
      System.out.flush();
    } catch (SyntaxException mistake) {
      fail(1, mistake.show(text));
    } catch (JsonScanner.LimitException tooLong) {
      fail(1, tooLong.getMessage());
    } catch (CharacterCodingException e) {
      fail(1, "the input is not UTF-8");
    } catch (IOException e) {
      fail(2, "cannot read " + e.getMessage());
    }
  }

  private static void fail(int status, String message) {
    System.err.println(message);
    System.exit(status);
  }
}
