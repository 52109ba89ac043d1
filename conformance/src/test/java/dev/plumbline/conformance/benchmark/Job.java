package dev.plumbline.conformance.benchmark;

import java.nio.file.Path;
import java.util.List;

record Job(String title, List<String> command) {
  static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
