package dev.plumbline.manifest.source;

/**
 * Words of a spec, and where they stand in its source.
 *
 * @param text with no markup; prose is on one line, with code between backticks
 */
public record Passage(String text, Place place) {}
