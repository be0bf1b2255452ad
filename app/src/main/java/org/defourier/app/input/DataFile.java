package org.defourier.app.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The tables in a text file of columns.
 *
 * @param series one for each y that was asked for
 * @param notes sentences that say what was read, and then what was passed over or guessed
 */
public record DataFile(List<DataSeries> series, List<String> notes) {
  private static final int MAX_LISTED = 20;

  /**
   * Reads a file, as far as the end of the block that is wanted.
   *
   * @throws IllegalArgumentException with the line, if the file could be misread
   */
  public static DataFile read(InputStream in, Encoding encoding, DataSelection wanted)
      throws IOException {
    Lines lines = new Lines(in, encoding);
    DataBlock first = new DataBlock(new Records(lines), wanted);
    DataFile file = wanted.block() == 0 ? readOnly(first, wanted) : readChosen(first, wanted);
    return lines.hadStrayBytes() ? file.withNote(encoding.doubt("it")) : file;
  }

  /**
   * What is wrong with the first block may be only that another was meant, so that is said first.
   */
  private static DataFile readOnly(DataBlock block, DataSelection wanted) throws IOException {
    DataFile file;
    try {
      file = new DataReader(block, wanted).read();
    } catch (IllegalArgumentException e) {
      refuseOthers(block);
      throw e;
    }
    refuseOthers(block);
    return file;
  }

  private static void refuseOthers(DataBlock first) throws IOException {
    List<String> found = new ArrayList<>();
    Optional<DataBlock> next = Optional.of(first);
    while (next.isPresent() && found.size() < MAX_LISTED) {
      DataBlock block = next.get();
      next = block.following();
      found.add("\n  %d: %s".formatted(found.size() + 1, block.describe()));
    }
    checkArgument(
        found.size() == 1,
        "it has %s blocks of rows. Choose one with --block, or mend the lines that part them:%s",
        (next.isPresent() ? "over " : "") + found.size(),
        String.join("", found));
  }

  private static DataFile readChosen(DataBlock first, DataSelection wanted) throws IOException {
    DataBlock block = first;
    for (int number = 1; number < wanted.block(); number++) {
      Optional<DataBlock> next = block.following();
      checkArgument(
          next.isPresent(), "there is no block %s: it has only %s", wanted.block(), number);
      block = next.get();
    }
    DataFile file = new DataReader(block, wanted).read();
    return block.isFollowed() ? file.withNote("more rows follow this block.") : file;
  }

  private DataFile withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new DataFile(series, all);
  }
}
