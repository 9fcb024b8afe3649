package org.pivotlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
  private static final String LP = "max 3 x + 2 y\nst\nx + y <= 4\nend";

  @TempDir Path folder;

  /** Each file holds the model. */
  private static byte[] archive(String kind, String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (kind.equals("zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (String name : names) {
          zip.putNextEntry(new ZipEntry(name));
          zip.write(LP.getBytes(UTF_8));
        }
      }
    } else {
      try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
        for (String name : names) {
          TarArchiveEntry entry = new TarArchiveEntry(name);
          entry.setSize(LP.length());
          tar.putArchiveEntry(entry);
          tar.write(LP.getBytes(UTF_8));
          tar.closeArchiveEntry();
        }
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void whatIsCompressedComesBackAndEveryTruncationIsRefused(String extension) throws IOException {
    Path file = folder.resolve("model.lp." + extension);
    ModelFiles.write(Models.read(LP), file);
    byte[] whole = Files.readAllBytes(file);

    assertThat(Models.numbers(ModelFiles.read(file))).isEqualTo(Models.numbers(Models.read(LP)));
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Models.read(cut))
          .as("%s bytes", length)
          .isInstanceOf(FileFormatException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
  void membersThatWereJoinedAreAllRead(String extension) throws IOException {
    Path file = folder.resolve("part." + extension);
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String part : Splitter.fixedLength(9).split(LP)) {
      AtomicFile.write(file, part);
      joined.write(Files.readAllBytes(file));
    }
    joined.write(new byte[extension.equals("zst") ? 0 : 512]);
    assertThat(Models.numbers(Models.read(joined.toByteArray())))
        .isEqualTo(Models.numbers(Models.read(LP)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar.gz"})
  void anArchiveMustHoldOneModel(String kind) throws IOException {
    assertThat(Models.read(archive(kind, "README", "__MACOSX/._m.lp", "models/m.lp")).columnCount())
        .isEqualTo(2);
    assertThat(Models.read(archive(kind, "model")).columnCount()).isEqualTo(2);
    assertThatThrownBy(() -> Models.read(archive(kind, "a.lp", "b.mps")))
        .hasMessageContainingAll("one model", "'a.lp' and 'b.mps'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar.gz"})
  void aDamagedArchiveNeverGivesAnotherModel(String kind) throws IOException {
    byte[] whole = archive(kind, "m.lp");
    int refused = 0;
    for (int bit = 0; bit < 8 * whole.length; bit++) {
      byte[] damaged = whole.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      try {
        assertThat(Models.numbers(Models.read(damaged))).isEqualTo(Models.numbers(Models.read(LP)));
      } catch (FileFormatException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
