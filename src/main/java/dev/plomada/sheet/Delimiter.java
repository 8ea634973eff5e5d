package dev.plomada.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The character between the fields of a delimited file.
 *
 * @param preamble the length of Excel's {@code sep=} line, which is no row; zero when there is none
 * @param plainTable whether the text is a table beyond doubt, whatever its name says
 */
record Delimiter(char mark, int preamble, boolean plainTable) {
    /** The likelier first, to settle a tie. */
    private static final String MARKS = "\t;,";

    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*(?:\r\n|\r|\n)");

    /** What a line counts for when the mark could as well be punctuation or a decimal comma. */
    private static final double DOUBTFUL_COMMA = 0.2;

    private static final double DOUBTFUL_SEMICOLON = 0.7;

    /** Each line votes for the marks it holds, so that neither a title nor one wordy cell decides. */
    static Delimiter of(String sample) {
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt()) {
            return new Delimiter(declared.group(1).charAt(0), declared.end(), true);
        }
        List<String> lines = linesWithoutQuotedText(sample);
        char best = ',';
        double mostVotes = 0;
        for (int i = 0; i < MARKS.length(); i++) {
            char mark = MARKS.charAt(i);
            double votes = 0;
            for (String line : lines) {
                if (line.indexOf(mark) >= 0) {
                    votes += separates(line, mark) ? 1 : mark == ',' ? DOUBTFUL_COMMA : DOUBTFUL_SEMICOLON;
                }
            }
            if (votes > mostVotes) {
                best = mark;
                mostVotes = votes;
            }
        }
        // A single column of decimal numbers under a heading has commas but no delimiter.
        if (best == ',' && isOneColumn(lines)) {
            best = ';';
        }
        return new Delimiter(best, 0, isTable(lines, best));
    }

    private static boolean isOneColumn(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.indexOf(',') >= 0 && (i == 0 || !line.strip().matches("-?\\d+,\\d+"))) {
                return false;
            }
        }
        return true;
    }

    private static boolean separates(String line, char mark) {
        boolean rival = mark == ',' && (line.indexOf(';') >= 0 || line.indexOf('\t') >= 0);
        for (int at = line.indexOf(mark); at >= 0; at = line.indexOf(mark, at + 1)) {
            char before = at == 0 ? ' ' : line.charAt(at - 1);
            char after = at + 1 == line.length() ? ' ' : line.charAt(at + 1);
            boolean decimal = rival && Character.isDigit(before) && Character.isDigit(after);
            if (mark == '\t' || (after != ' ' && !decimal)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isTable(List<String> lines, char mark) {
        Map<Long, Integer> linesByWidth = new HashMap<>();
        int most = 0;
        for (String line : lines) {
            if (separates(line, mark)) {
                long width = line.chars().filter(letter -> letter == mark).count();
                most = Math.max(most, linesByWidth.merge(width, 1, Integer::sum));
            }
        }
        return most >= 2 && 2 * most > lines.size();
    }

    private static List<String> linesWithoutQuotedText(String sample) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= sample.length(); i++) {
            char letter = i < sample.length() ? sample.charAt(i) : '\n';
            if (letter == '"') {
                // A quote within a field is an inch mark; one after a closing quote is a doubled quote.
                char before = i == 0 ? '\n' : sample.charAt(i - 1);
                quoted = !quoted && (MARKS + "\r\n\"").indexOf(before) >= 0;
                line.append(letter);
            } else if (!quoted && (letter == '\n' || letter == '\r')) {
                if (!line.isEmpty()) {
                    lines.add(line.toString());
                }
                line.setLength(0);
            } else if (!quoted) {
                line.append(letter);
            }
        }
        return lines;
    }
}
