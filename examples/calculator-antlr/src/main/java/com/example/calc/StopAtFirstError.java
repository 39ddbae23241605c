package com.example.calc;

import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Turns the parser's first report into a {@link Mistake}. Stray characters arrive here too. */
final class StopAtFirstError extends BaseErrorListener {
  @Override
  public void syntaxError(
      Recognizer<?, ?> parser,
      Object token,
      int line,
      int index,
      String message,
      RecognitionException cause) {
    throw new Mistake((Token) token, message);
  }
}
