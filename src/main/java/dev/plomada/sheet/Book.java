package dev.plomada.sheet;

import dev.plomada.text.Phrase;
import java.util.List;

/**
 * The sheets of one workbook.
 *
 * @param name the name of the file or folder, without its path
 * @param sha256 the digest of what was read
 * @param problems what could not be read, although the rest was
 */
public record Book(String name, String sha256, List<Grid> sheets, List<Phrase> problems) {}
