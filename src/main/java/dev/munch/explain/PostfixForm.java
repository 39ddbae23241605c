package dev.munch.explain;

import dev.munch.explain.textbook.PositionTree;
import dev.munch.explain.textbook.PositionTree.Node;
import dev.munch.read.course.CourseTokenizer;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule's pattern in postfix: the nodes of its syntax tree, in order. The end marker is left out,
 * unless it was typed.
 */
public record PostfixForm(int rule, String text) {
  /** Returns the form of each rule that matches text. */
  public static List<PostfixForm> all(Stages stages) {
    PositionTree tree = stages.tree();
    List<PostfixForm> forms = new ArrayList<>();
    int first = 0;
    for (int root : tree.roots()) {
      // A rule's last two nodes are its end marker and the sequence that joins it on.
      int end = stages.subject().endMarker() ? root + 1 : root - 1;
      StringBuilder text = new StringBuilder();
      tree.nodes().subList(first, end).forEach(node -> text.append(symbol(node)));
      forms.add(new PostfixForm(tree.nodes().get(root).rule(), text.toString()));
      first = root + 1;
    }
    return forms;
  }

  public static Grid grid(Subject subject, List<PostfixForm> forms) {
    return new Grid(
        List.of("accepts", "postfix"),
        forms.size(),
        i -> List.of(Labels.line(subject.kind(forms.get(i).rule)), forms.get(i).text),
        List.of());
  }

  private static String symbol(Node node) {
    return switch (node.kind()) {
      case SYMBOL -> operand(node.symbols());
      case GUARD -> "(?=" + operand(node.symbols()) + ")";
      case END_MARKER -> "#";
      case EMPTY_STRING -> Labels.EPSILON;
      case EMPTY_LANGUAGE -> "∅";
      case SEQUENCE -> ".";
      case CHOICE -> "|";
      case STAR -> "*";
      case PLUS -> "+";
      case OPTIONAL -> "?";
    };
  }

  /** A backslash goes before a character that could be taken for anything else. */
  private static String operand(CodePointSet symbols) {
    String text = symbols.equals(CodePointSet.of(' ')) ? " " : Labels.field(symbols);
    boolean sign =
        text.length() == 1
            && (" .#".contains(text) || CourseTokenizer.sign(text.charAt(0)).isPresent());
    return sign ? "\\" + text : text;
  }
}
