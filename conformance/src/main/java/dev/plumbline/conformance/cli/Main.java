package dev.plumbline.conformance.cli;

/** The released name of the command line's main class. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    dev.plumbline.site.cli.Main.main(args);
  }
}
