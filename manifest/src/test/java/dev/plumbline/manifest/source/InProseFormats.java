package dev.plumbline.manifest.source;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test for each format that {@link Markup} can write. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(value = SourceFormat.class, mode = EnumSource.Mode.EXCLUDE, names = "TCK_AUDIT")
public @interface InProseFormats {}
