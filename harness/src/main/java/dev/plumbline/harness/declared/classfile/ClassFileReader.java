package dev.plumbline.harness.declared.classfile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Parses a class file of any version (JVMS chapter 4). A bytecode library would land on every
 * user's test class path, and would refuse class files newer than itself.
 */
final class ClassFileReader {
  private static final int MAGIC = 0xcafebabe;
  private static final byte RETURN = (byte) 0xb1;
  private static final int DEEPEST_VALUE = 100;

  private final byte[] bytes;
  private int position;

  /** Where each constant starts, after its tag. */
  private int[] constants = new int[0];

  private @Nullable String[] texts = new String[0];
  private @Nullable String[] typeNames = new String[0];

  private ClassFileReader(byte[] bytes) {
    this.bytes = bytes;
  }

  static ClassFile read(byte[] bytes, ClassPath classPath) throws IOException {
    try {
      return new ClassFileReader(bytes).readClass(classPath);
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("it is cut off", e);
    }
  }

  /** The binary name in a descriptor such as {@code Ljava/lang/String;}. */
  static String typeName(String descriptor) {
    return descriptor.startsWith("L")
        ? descriptor.substring(1, descriptor.length() - 1).replace('/', '.')
        : descriptor;
  }

  private ClassFile readClass(ClassPath classPath) throws IOException {
    if (u4() != MAGIC) {
      throw new IOException("it is no class file");
    }
    position += 4;
    readConstants();
    int modifiers = u2();
    ClassFile type = new ClassFile(classPath, className(u2()));
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    type.checksum = checksum.getValue();
    type.modifiers = modifiers;
    type.superName = className(u2());
    for (int left = u2(); left > 0; left--) {
      type.interfaces.add(className(u2()));
    }
    for (int fields = u2(); fields > 0; fields--) {
      position += 6;
      for (int left = u2(); left > 0; left--) {
        position += 2;
        position = endOfAttribute();
      }
    }
    for (int left = u2(); left > 0; left--) {
      MethodInfo method = new MethodInfo(type, u2(), text(u2()), text(u2()));
      readAttributes(method);
      type.methods.add(method);
    }
    readAttributes(type);
    return type;
  }

  private void readConstants() throws IOException {
    constants = new int[u2()];
    texts = new String[constants.length];
    typeNames = new String[constants.length];
    int index = 1;
    while (index < constants.length) {
      int tag = bytes[position++];
      constants[index] = position;
      position +=
          switch (tag) {
            case 1 -> 2 + u2At(position);
            case 7, 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 3, 4, 9, 10, 11, 12, 17, 18 -> 4;
            case 5, 6 -> 8;
            default -> throw new IOException("it has a constant of the unknown kind " + tag);
          };
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
  }

  private void readAttributes(ClassFile type) throws IOException {
    for (int left = u2(); left > 0; left--) {
      String name = text(u2());
      int end = endOfAttribute();
      switch (name) {
        case "SourceFile" -> type.sourceName = text(u2());
        case "InnerClasses" -> readInnerClasses(type);
        case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations" ->
            readAnnotations(type.written);
        default -> {}
      }
      position = end;
    }
  }

  private void readAttributes(MethodInfo method) throws IOException {
    for (int left = u2(); left > 0; left--) {
      String name = text(u2());
      int end = endOfAttribute();
      switch (name) {
        case "Code" -> readCode(method);
        case "LineNumberTable" -> {
          if (u2() > 0 && method.line == 0) {
            method.line = u2At(position + 2);
          }
        }
        case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations" ->
            readAnnotations(method.written);
        case "AnnotationDefault" -> method.defaultValue = readValue(0);
        default -> {}
      }
      position = end;
    }
  }

  private void readCode(MethodInfo method) throws IOException {
    position += 4;
    int end = endOfAttribute();
    method.isEmpty = end == position + 1 && bytes[position] == RETURN;
    position = end + 2 + 8 * u2At(end);
    readAttributes(method);
  }

  private void readInnerClasses(ClassFile type) throws IOException {
    for (int left = u2(); left > 0; left--) {
      String inner = className(u2());
      String outer = className(u2());
      int simpleName = u2();
      int modifiers = u2();
      if (inner.equals(type.name())) {
        type.modifiers = modifiers;
        type.isLocal = outer.isEmpty();
        type.outerName = type.isLocal ? null : outer;
        type.simpleName = simpleName == 0 ? null : text(simpleName);
      } else if (outer.equals(type.name())) {
        type.members.add(inner);
      }
    }
  }

  private void readAnnotations(List<AnnotationInfo> found) throws IOException {
    for (int left = u2(); left > 0; left--) {
      found.add(readAnnotation(0));
    }
  }

  private AnnotationInfo readAnnotation(int depth) throws IOException {
    String type = typeName(u2());
    int count = u2();
    if (count < 2) {
      return new AnnotationInfo(type, count == 0 ? Map.of() : Map.of(text(u2()), readValue(depth)));
    }
    Map<String, Object> values = new HashMap<>();
    for (int left = count; left > 0; left--) {
      values.put(text(u2()), readValue(depth));
    }
    return new AnnotationInfo(type, values);
  }

  private Object readValue(int depth) throws IOException {
    if (depth > DEEPEST_VALUE) {
      throw new IOException("its annotations are nested too deeply");
    }
    int tag = bytes[position++];
    return switch (tag) {
      case 's' -> text(u2());
      case 'c' -> typeName(u2());
      case 'e' -> text(u4() & 0xffff);
      case '@' -> readAnnotation(depth + 1);
      case '[' -> {
        List<Object> items = new ArrayList<>(1);
        for (int left = u2(); left > 0; left--) {
          items.add(readValue(depth + 1));
        }
        yield items;
      }
      default -> number(tag, constants[u2()]);
    };
  }

  private String number(int tag, int at) {
    int high = u4At(at);
    return switch (tag) {
      case 'Z' -> String.valueOf(high != 0);
      case 'C' -> String.valueOf((char) high);
      case 'F' -> String.valueOf(Float.intBitsToFloat(high));
      case 'J' -> String.valueOf(u8At(at));
      case 'D' -> String.valueOf(Double.longBitsToDouble(u8At(at)));
      default -> String.valueOf(high);
    };
  }

  private String className(int index) throws IOException {
    return index == 0 ? "" : text(u2At(constants[index])).replace('/', '.');
  }

  private String typeName(int index) throws IOException {
    String name = typeNames[index];
    if (name == null) {
      name = typeName(text(index)).intern();
      typeNames[index] = name;
    }
    return name;
  }

  private String text(int index) throws IOException {
    String text = texts[index];
    if (text == null) {
      int start = constants[index];
      int length = u2At(start);
      text = new String(bytes, start + 2, length, StandardCharsets.UTF_8);
      // A class file has its own form of a few characters.
      if (text.indexOf('\ufffd') >= 0) {
        text = new DataInputStream(new ByteArrayInputStream(bytes, start, length + 2)).readUTF();
      }
      texts[index] = text;
    }
    return text;
  }

  private int endOfAttribute() throws IOException {
    int length = u4();
    if (length < 0 || length > bytes.length - position) {
      throw new IOException("it is cut off");
    }
    return position + length;
  }

  private int u2() {
    position += 2;
    return u2At(position - 2);
  }

  private int u4() {
    position += 4;
    return u4At(position - 4);
  }

  private int u2At(int at) {
    return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
  }

  private int u4At(int at) {
    return u2At(at) << 16 | u2At(at + 2);
  }

  private long u8At(int at) {
    return (long) u4At(at) << 32 | (u4At(at + 4) & 0xffffffffL);
  }
}
