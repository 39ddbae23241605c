package dev.munch.emit.jflex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import java.util.List;

/** Writes {@code yypushStream} and its kin, which JFlex has in its skeleton for nested input. */
final class StreamStack {
  private StreamStack() {}

  static boolean isWanted(UsersJava users) {
    return (users.mentions("yypushStream") || users.mentions("yypopStream"))
        && !users.declaresMethod("yypushStream(Reader reader)");
  }

  /**
   * Adds the methods.
   *
   * @param fields the declarations of all that belongs to one input, such as {@code int yyline}
   * @param newBuffer the statements that give a new input its buffer
   */
  static void addMembers(Parts parts, List<String> fields, Code newBuffer) {
    ClassBuilder out = parts.out();
    ClassBuilder paused =
        new ClassBuilder(out.scope(), "private static final #Paused", "An input that is waiting.");
    paused.field("#Paused below", "");
    Code push = out.code("#Paused top = new #Paused();\ntop.below = #waiting;\n#waiting = top;");
    Code pop =
        out.code(
            """
            #Paused top = #waiting;
            if (top == null) {
              throw new java.util.EmptyStackException();
            }
            zzReader.close();
            #waiting = top.below;
            """);
    for (String field : fields) {
      String name = field.substring(field.indexOf(' ') + 1);
      paused.field(field, "");
      push.add("top." + name + " = " + name + ";");
      pop.add(name + " = top." + name + ";");
    }
    parts.loop().memo().forget(pop);
    parts.loop().batches().forget(pop);
    push.add("zzReader = reader;\nzzEOFDone = false;\nyyResetPosition();\n$L", newBuffer.build());

    String api = parts.visibility() + " final ";
    out.nest(paused);
    out.field("private #Paused #waiting", "The input that was paused last.");
    parts.method(
        api + "void yypushStream(@Reader reader)",
        List.of(),
        "Pauses the input, and scans another from its start in the same lexical state.",
        push);
    parts.method(
        api + "void yypopStream() throws @IOException",
        List.of(),
        "Closes the input, and goes on with the one that was paused last.",
        pop);
    parts.method(
        api + "boolean yymoreStreams()",
        "Tells whether one is paused.",
        "return #waiting != null;");
  }
}
