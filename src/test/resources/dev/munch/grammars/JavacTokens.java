import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens.Token;
import com.sun.tools.javac.parser.Tokens.TokenKind;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Position;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes javac's tokens in the form that ReferenceTokens.java reads. Its arguments are a step and a
 * zip file, of which it takes every step-th source. It uses the compiler's internals, so it runs as
 * a source file in the JDK that is to be compared.
 */
final class JavacTokens {
  private static final DataOutputStream OUT =
      new DataOutputStream(new BufferedOutputStream(System.out, 1 << 16));

  public static void main(String[] args) throws IOException {
    Context context = new Context();
    JavacFileManager.preRegister(context);
    ScannerFactory scanners = ScannerFactory.instance(context);
    try (ZipFile zip = new ZipFile(args[1])) {
      List<String> names =
          zip.stream().map(ZipEntry::getName).filter(n -> n.endsWith(".java")).sorted().toList();
      for (int i = 0; i < names.size(); i += Integer.parseInt(args[0])) {
        String text =
            new String(zip.getInputStream(zip.getEntry(names.get(i))).readAllBytes(), UTF_8);
        write(names.get(i));
        write("");
        write(text);
        writeTokens(text, scanners.newScanner(text, false));
      }
    }
    write("");
    OUT.flush();
  }

  private static void writeTokens(String text, Scanner scanner) throws IOException {
    Position.LineMap lines = Position.makeLineMap((text + " ").toCharArray(), text.length() + 1, false);
    Token token;
    do {
      scanner.nextToken();
      token = scanner.token();
      int line = lines.getLineNumber(token.pos);
      write(kind(token, text));
      OUT.writeInt(token.pos);
      OUT.writeInt(token.endPos);
      OUT.writeInt(line);
      OUT.writeInt(text.codePointCount(lines.getStartPosition(line), token.pos) + 1);
    } while (token.kind != TokenKind.EOF);
    write("");
  }

  /** Returns the name that java.lex has for the token's kind. */
  private static String kind(Token token, String text) {
    return switch (token.kind) {
      case STRINGLITERAL -> text.startsWith("\"\"\"", token.pos) ? "TEXT_BLOCK" : "STRING_LITERAL";
      case INTLITERAL -> "INT_LITERAL";
      case LONGLITERAL -> "LONG_LITERAL";
      case FLOATLITERAL -> "FLOAT_LITERAL";
      case DOUBLELITERAL -> "DOUBLE_LITERAL";
      case CHARLITERAL -> "CHAR_LITERAL";
      case SEMI -> "SEMICOLON";
      case MONKEYS_AT -> "AT";
      case COLCOL -> "COLON_COLON";
      case EQ -> "ASSIGN";
      case BANG -> "NOT";
      case QUES -> "QUESTION";
      case EQEQ -> "EQ";
      case GTEQ -> "GE";
      case LTEQ -> "LE";
      case BANGEQ -> "NE";
      case AMPAMP -> "AND_AND";
      case BARBAR -> "OR_OR";
      case PLUSPLUS -> "PLUS_PLUS";
      case SUBSUB -> "MINUS_MINUS";
      case SUB -> "MINUS";
      case AMP -> "AND";
      case BAR -> "OR";
      case LTLT -> "SHL";
      case GTGT -> "SHR";
      case GTGTGT -> "USHR";
      case PLUSEQ -> "PLUS_ASSIGN";
      case SUBEQ -> "MINUS_ASSIGN";
      case STAREQ -> "STAR_ASSIGN";
      case SLASHEQ -> "SLASH_ASSIGN";
      case AMPEQ -> "AND_ASSIGN";
      case BAREQ -> "OR_ASSIGN";
      case CARETEQ -> "CARET_ASSIGN";
      case PERCENTEQ -> "PERCENT_ASSIGN";
      case LTLTEQ -> "SHL_ASSIGN";
      case GTGTEQ -> "SHR_ASSIGN";
      case GTGTGTEQ -> "USHR_ASSIGN";
      default -> token.kind.name();
    };
  }

  private static void write(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    OUT.writeInt(bytes.length);
    OUT.write(bytes);
  }
}
