package dev.munch.explain.diff;

import dev.munch.explain.Replay;
import dev.munch.explain.Stages;
import java.util.List;

/** One of the two specs, and where its scanner starts. */
record Side(Stages stages, Replay replay, Replay.Origin origin) {
  /** Any mode but the first counts as pushed, so that a {@code pop} in it is no error. */
  static Side of(Stages stages, int mode, boolean lineStart) {
    List<Integer> stack = mode == 0 ? List.of(0) : List.of(0, mode);
    return new Side(stages, new Replay(stages), new Replay.Origin(stack, lineStart));
  }

  List<Replay.Token> tokens(int[] text) {
    return replay.run(text, origin, true).tokens();
  }

  int mode() {
    return origin.modes().get(origin.modes().size() - 1);
  }
}
