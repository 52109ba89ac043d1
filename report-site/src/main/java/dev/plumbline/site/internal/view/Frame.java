package dev.plumbline.site.internal.view;

import java.util.List;

/**
 * What surrounds a page's body.
 *
 * @param name the file's name without its extension
 * @param kind names the body's template
 * @param tree the part of the section tree to show beside it
 */
public record Frame(String name, String kind, String title, List<Node> tree) {}
