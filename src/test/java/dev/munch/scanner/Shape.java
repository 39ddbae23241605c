package dev.munch.scanner;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** A pattern with its spelling and its meaning, stated without any automaton or code of Munch's. */
sealed interface Shape {
  String text();

  /** Returns where a match that starts at {@code from} can end. */
  BitSet ends(Subject subject, int from);

  /** A text, and what is known of the matches in it. */
  final class Subject {
    final int[] codePoints;
    private final Map<List<Object>, BitSet> known = new HashMap<>();

    Subject(int[] codePoints) {
      this.codePoints = codePoints;
    }

    BitSet ends(Shape shape, int from) {
      List<Object> key = List.of(shape, from);
      BitSet ends = known.get(key);
      if (ends == null) {
        ends = shape.ends(this, from);
        known.put(key, ends);
      }
      return ends;
    }

    BitSet ends(Shape shape, BitSet starts) {
      BitSet ends = new BitSet();
      starts.stream().forEach(start -> ends.or(ends(shape, start)));
      return ends;
    }
  }

  static BitSet only(int position) {
    BitSet set = new BitSet();
    set.set(position);
    return set;
  }

  record OneOf(String text, IntPredicate members) implements Shape {
    @Override
    public BitSet ends(Subject subject, int from) {
      boolean matches = from < subject.codePoints.length && members.test(subject.codePoints[from]);
      return matches ? only(from + 1) : new BitSet();
    }
  }

  record Then(Shape first, Shape second) implements Shape {
    @Override
    public String text() {
      return "(" + first.text() + " " + second.text() + ")";
    }

    @Override
    public BitSet ends(Subject subject, int from) {
      return subject.ends(second, subject.ends(first, from));
    }
  }

  record Either(Shape first, Shape second) implements Shape {
    @Override
    public String text() {
      return "(" + first.text() + " | " + second.text() + ")";
    }

    @Override
    public BitSet ends(Subject subject, int from) {
      BitSet ends = (BitSet) subject.ends(first, from).clone();
      ends.or(subject.ends(second, from));
      return ends;
    }
  }

  /** {@code max} is -1 for no bound. */
  record Times(Shape body, int min, int max, String suffix) implements Shape {
    @Override
    public String text() {
      return "(" + body.text() + suffix + ")";
    }

    @Override
    public BitSet ends(Subject subject, int from) {
      BitSet reached = only(from);
      for (int count = 0; count < min; count++) {
        reached = subject.ends(body, reached);
      }
      BitSet ends = (BitSet) reached.clone();
      for (int count = min; count != max && !reached.isEmpty(); count++) {
        reached = subject.ends(body, reached);
        reached.andNot(ends);
        ends.or(reached);
      }
      return ends;
    }
  }

  record AnythingBut(Shape body) implements Shape {
    @Override
    public String text() {
      return "(!" + body.text() + ")";
    }

    @Override
    public BitSet ends(Subject subject, int from) {
      BitSet ends = new BitSet();
      ends.set(from, subject.codePoints.length + 1);
      ends.andNot(subject.ends(body, from));
      return ends;
    }
  }

  record Through(Shape body) implements Shape {
    @Override
    public String text() {
      return "(~" + body.text() + ")";
    }

    @Override
    public BitSet ends(Subject subject, int from) {
      BitSet starts = new BitSet();
      starts.set(from, subject.codePoints.length + 1);
      int first = subject.ends(body, starts).nextSetBit(0);
      return first < 0 ? new BitSet() : only(first);
    }
  }
}
