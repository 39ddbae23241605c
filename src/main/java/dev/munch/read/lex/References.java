package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the names in one pattern and keeps a list of them, so that no one need walk its tree. */
final class References {
  private final Cursor in;
  private final List<Term.Reference> references = new ArrayList<>();
  private final List<Span> words = new ArrayList<>();
  private boolean foldsReference;

  References(Cursor in) {
    this.in = in;
  }

  /** Tells whether {@code {name}} stands here. */
  boolean atReference() {
    return in.rewind(in.index(), in.take("{") && !in.name().isEmpty() && in.at("}"));
  }

  /** Reads {@code {name}} if it stands here. */
  Term.@Nullable Reference reference() {
    if (!atReference()) {
      return null;
    }
    int start = in.index();
    in.next();
    String name = in.name();
    in.listener().definitionUse(in.from(start + 1));
    in.next();
    Term.Reference reference = new Term.Reference(in.from(start), name);
    references.add(reference);
    return reference;
  }

  /** Notes the bare word that starts here, if one does. The cursor stays. */
  void noteWord() {
    int start = in.index();
    boolean inLast = !words.isEmpty() && words.get(words.size() - 1).end() > start;
    if (!inLast && !in.name().isEmpty()) {
      words.add(in.from(start));
      in.moveTo(start);
    }
  }

  int referenceCount() {
    return references.size();
  }

  /** Notes that the references after the first {@code count} stand in a caseless group. */
  void foldSince(int count) {
    foldsReference |= references.size() > count;
  }

  ParsedPattern.Names names() {
    return new ParsedPattern.Names(references, words, foldsReference);
  }
}
