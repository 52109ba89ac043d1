package dev.plumbline.site.cli;

/**
 * Marks a picocli {@code @Command} class as a command of {@code plumbline}, which finds it through
 * {@link java.util.ServiceLoader}. It throws an {@code InputException} for bad input.
 */
public interface Subcommand {}
