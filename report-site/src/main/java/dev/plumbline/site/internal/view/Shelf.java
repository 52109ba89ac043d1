package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/** The editions of one spec that a site shows, oldest first where the results tell. */
public record Shelf(List<Report> editions) {
  public static List<Shelf> of(List<Report> reports) {
    Comparator<Report> byAge =
        Comparator.comparing(each -> each.spec().editions().indexOf(each.spec().editionId()));
    return reports.stream()
        .collect(groupingBy(each -> each.spec().id(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(some -> new Shelf(some.stream().sorted(byAge).toList()))
        .toList();
  }

  public List<String> targetNames() {
    return editions.stream()
        .flatMap(each -> each.targets().stream())
        .map(Judged::name)
        .distinct()
        .sorted()
        .toList();
  }
}
