package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import java.util.List;

/** Writes {@code yypushStream} and its kin, which JFlex has in its skeleton for nested input. */
final class StreamStack extends JFlexPart {
  private final ReaderBuffer buffer;

  StreamStack(EmitContext context, ReaderBuffer buffer) {
    super(context, Section.INPUT);
    this.buffer = buffer;
  }

  @Override
  protected void addMembers() {
    ClassBuilder paused = out.nested("private static final #Paused", "An input that is waiting.");
    paused.field("#Paused below", "");
    Code push = Code.of("#Paused top = new #Paused();\ntop.below = #waiting;\n#waiting = top;");
    Code pop =
        Code.of(
            """
            #Paused top = #waiting;
            if (top == null) {
              throw new java.util.EmptyStackException();
            }
            zzReader.close();
            #waiting = top.below;
            yyResetPosition();
            """);
    for (String field : buffer.state()) {
      String name = field.substring(field.indexOf(' ') + 1);
      paused.field(field, "");
      push.add("top." + name + " = " + name + ";");
      pop.add(name + " = top." + name + ";");
    }
    push.add("zzReader = reader;\nzzEOFDone = false;\nyyResetPosition();").add(buffer.newBuffer());
    out.nest(paused);
    out.field("private #Paused #waiting", "The input that was paused last.");
    method(
        api + " final void yypushStream(@Reader reader)",
        List.of(),
        "Pauses the input, and scans another from its start in the same lexical state.",
        push);
    method(
        api + " final void yypopStream() throws @IOException",
        List.of(),
        "Closes the input, and goes on with the one that was paused last.",
        pop);
    method(
        api + " final boolean yymoreStreams()",
        "Tells whether one is paused.",
        "return #waiting != null;");
  }
}
