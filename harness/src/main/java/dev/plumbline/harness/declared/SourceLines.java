package dev.plumbline.harness.declared;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where the methods of a class stand in its source, and which are empty, read from the class file
 * (JVMS chapter 4). A bytecode library would land on every user's test class path, and would refuse
 * class files newer than itself.
 */
public final class SourceLines {
  private static final byte RETURN = (byte) 0xb1;
  private static final ClassValue<SourceLines> CACHE =
      new ClassValue<>() {
        @Override
        protected SourceLines computeValue(Class<?> type) {
          return new SourceLines(type);
        }
      };

  private final Map<String, Integer> firstLines = new HashMap<>();
  private final Set<String> empty = new HashSet<>();
  private final String folder;
  private String fileName;

  private SourceLines(Class<?> type) {
    String path = type.getName().replace('.', '/');
    folder = path.substring(0, path.lastIndexOf('/') + 1);
    fileName = type.getNestHost().getSimpleName() + ".java";
    try (InputStream in = ClassPath.open(type)) {
      if (in != null) {
        new Reader(ByteBuffer.wrap(in.readAllBytes())).readClass();
      }
    } catch (IOException | RuntimeException unreadable) {
      // Lines only sharpen a link to the source, so the results can do without them.
      firstLines.clear();
    }
  }

  public static SourceLines of(Class<?> type) {
    return CACHE.get(type);
  }

  /** The path below the source root, with forward slashes. */
  public String file() {
    return folder + fileName;
  }

  /** The line of the method's first statement, or 0 if it is not known. */
  public int line(Method method) {
    return firstLines.getOrDefault(key(method), 0);
  }

  /** Whether all that the method does is return. */
  public boolean isEmpty(Method method) {
    return !empty.isEmpty() && empty.contains(key(method));
  }

  private static String key(Method method) {
    String descriptor =
        method.getParameterCount() == 0 && method.getReturnType() == void.class
            ? "()V"
            : MethodType.methodType(method.getReturnType(), method.getParameterTypes())
                .toMethodDescriptorString();
    return method.getName() + descriptor;
  }

  private final class Reader {
    private final ByteBuffer in;
    private final String[] texts;

    Reader(ByteBuffer in) {
      this.in = in;
      skip(8);
      texts = new String[in.getChar()];
    }

    void readClass() {
      readConstants();
      skip(6);
      skip(2 * in.getChar());
      readMembers();
      readMembers();
      readAttributes("");
    }

    private void readConstants() {
      int index = 1;
      while (index < texts.length) {
        int tag = in.get();
        switch (tag) {
          case 1 -> texts[index] = readText();
          case 7, 8, 16, 19, 20 -> skip(2);
          case 15 -> skip(3);
          case 3, 4, 9, 10, 11, 12, 17, 18 -> skip(4);
          case 5, 6 -> skip(8);
          default -> throw new IllegalStateException("Unknown constant tag " + tag);
        }
        index += tag == 5 || tag == 6 ? 2 : 1;
      }
    }

    private String readText() {
      byte[] bytes = new byte[in.getChar()];
      in.get(bytes);
      return new String(bytes, StandardCharsets.UTF_8);
    }

    private void readMembers() {
      for (int left = in.getChar(); left > 0; left--) {
        skip(2);
        readAttributes(texts[in.getChar()] + texts[in.getChar()]);
      }
    }

    private void readAttributes(String member) {
      for (int left = in.getChar(); left > 0; left--) {
        String name = texts[in.getChar()];
        int end = in.getInt() + in.position();
        if (name.equals("SourceFile")) {
          fileName = texts[in.getChar()];
        } else if (name.equals("Code")) {
          skip(4);
          int length = in.getInt();
          if (length == 1 && in.get(in.position()) == RETURN) {
            empty.add(member);
          }
          skip(length);
          skip(8 * in.getChar());
          readAttributes(member);
        } else if (name.equals("LineNumberTable") && in.getChar() > 0) {
          skip(2);
          firstLines.putIfAbsent(member, (int) in.getChar());
        }
        in.position(end);
      }
    }

    private void skip(int bytes) {
      in.position(in.position() + bytes);
    }
  }
}
