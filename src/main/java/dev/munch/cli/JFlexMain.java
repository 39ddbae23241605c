package dev.munch.cli;

/** {@code munch jflex} as a main class, for a build that names {@code jflex.Main} today. */
public final class JFlexMain {
  private JFlexMain() {}

  /**
   * Builds also call this in their own JVM. So, like JFlex's, it exits only on failure, and leaves
   * the standard streams as they are.
   */
  public static void main(String[] args) {
    String[] words = new String[args.length + 1];
    words[0] = JFlexCommand.NAME;
    System.arraycopy(args, 0, words, 1, args.length);
    int status = Main.run(words, System.in, System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }
}
