package org.pivotlab.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A folder of files that a command writes. A list of their checksums tells which are ours and
 * unedited, and only those are replaced or deleted.
 */
public record OutputFolder(Path path, boolean force) {
  private static final String LIST = ".pivotlab-files";

  /** By name, the checksum that each file had when it was written. */
  public Map<String, String> listed() throws IOException {
    Map<String, String> sums = new TreeMap<>();
    for (String line :
        Files.exists(path.resolve(LIST))
            ? Files.readAllLines(path.resolve(LIST))
            : List.<String>of()) {
      if (line.matches("\\w{64}  .+")) {
        sums.put(line.substring(66), line.substring(0, 64));
      }
    }
    return sums;
  }

  /**
   * Changes nothing if a file is in the way.
   *
   * @param isOutdated whether an earlier file of this name must go, if it is not written now
   */
  public void write(Map<String, AtomicFile.Content> files, Predicate<String> isOutdated)
      throws IOException {

    Map<String, String> sums = listed();
    Set<String> touched = new TreeSet<>(files.keySet());
    try (Stream<Path> present = Files.isDirectory(path) ? Files.list(path) : Stream.empty()) {
      present.map(file -> file.getFileName().toString()).filter(isOutdated).forEach(touched::add);
    }
    requireOurs(touched, files, sums);
    try {
      for (String name : touched) {
        Files.createDirectories(path.toAbsolutePath());
        AtomicFile.Content content = files.get(name);
        if (content == null) {
          Files.delete(path.resolve(name));
          sums.remove(name);
        } else {
          AtomicFile.write(path.resolve(name), content);
          sums.put(name, checksum(name));
        }
      }
    } finally {
      if (!touched.isEmpty() && Files.isDirectory(path)) {
        AtomicFile.write(
            path.resolve(LIST),
            sums.entrySet().stream()
                .map(sum -> sum.getValue() + "  " + sum.getKey() + "\n")
                .collect(joining()));
      }
    }
  }

  /**
   * Writes files whose names determine their contents. They need no list, which would be in the way
   * of a program that takes each file of the folder for a model.
   */
  public void add(Map<String, AtomicFile.Content> files) throws IOException {
    requireOurs(files.keySet(), files, Map.of());
    for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
      AtomicFile.write(Files.createDirectories(path).resolve(file.getKey()), file.getValue());
    }
  }

  private void requireOurs(
      Set<String> names, Map<String, AtomicFile.Content> files, Map<String, String> sums)
      throws IOException {
    checkArgument(
        !Files.exists(path) || Files.isDirectory(path), "%s is a file, not a folder", path);
    for (String name : force ? Set.<String>of() : names) {
      String sum = Files.exists(path.resolve(name)) ? checksum(name) : null;
      checkArgument(
          sum == null
              || sum.equals(sums.get(name))
              || (files.containsKey(name) && sum.equals(checksum(files.get(name)))),
          "%s %s, and would be lost; move it, choose another folder, or give --force",
          path.resolve(name),
          sums.containsKey(name) ? "has been edited" : "is not as Pivotlab would write it");
    }
  }

  private String checksum(String name) throws IOException {
    return MoreFiles.asByteSource(path.resolve(name)).hash(Hashing.sha256()).toString();
  }

  private static String checksum(AtomicFile.Content content) throws IOException {
    HashingOutputStream bytes =
        new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
    try (Writer out = new OutputStreamWriter(bytes, UTF_8)) {
      content.writeTo(out);
    }
    return bytes.hash().toString();
  }
}
