package org.defourier.app.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows as a JSON array of objects. JSON has no infinity, so that is null like an empty cell. */
final class JsonRows implements RowWriter {
  private final List<Column> columns;
  private final JsonGenerator json;
  private boolean empty = true;

  JsonRows(List<Column> columns, Writer out) throws IOException {
    this.columns = columns;
    json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
    json.writeRaw('[');
  }

  @Override
  public void row(@Nullable Object[] cells) throws IOException {
    json.writeRaw(empty ? "\n  " : ",\n  ");
    empty = false;
    json.writeStartObject();
    for (int i = 0; i < cells.length; i++) {
      json.writeFieldName(columns.get(i).name());
      write(cells[i]);
    }
    json.writeEndObject();
  }

  private void write(@Nullable Object cell) throws IOException {
    if (cell == null || (cell instanceof Double x && x.isInfinite())) {
      json.writeNull();
    } else if (cell instanceof Number number) {
      json.writeNumber(Text.ofNumber(number));
    } else {
      json.writeString(cell.toString());
    }
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    json.writeRaw(empty ? "]\n" : "\n]\n");
    json.flush();
  }
}
