package dev.plomada.schedule.notation;

import dev.plomada.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a name word by word, whatever its number, gender and linking words, and when cut short with a full stop. */
public final class LooseNames<T> {
    private static final int LONGEST = 120;
    private static final int SHORTEST_ABBREVIATION = 3;
    private static final Pattern WORD = Pattern.compile("\\p{L}+\\.?|\\d+");
    private static final Pattern APOSTROPHE = Pattern.compile("['’´`′]");
    private static final Pattern PLURAL = Pattern.compile("(?<=\\p{L}{3}[lnr])es$|(?<=\\p{L}{3})s$");
    private static final Pattern GENDER = Pattern.compile("(?<=\\p{L}{4})[aeo]$");
    private static final Set<String> LINKS = Set.of("de", "del", "por", "en", "el", "la", "of", "the");

    private record Entry<T>(List<String> words, T meaning) {}

    private final Map<String, List<Entry<T>>> byOutline = new HashMap<>();

    public void add(String name, T meaning) {
        List<String> words = words(name);
        if (!words.isEmpty()) {
            byOutline.computeIfAbsent(outline(words), key -> new ArrayList<>()).add(new Entry<>(words, meaning));
        }
    }

    /** Empty unless every name that fits means the same. */
    public Optional<T> find(String typed) {
        List<String> words = words(typed);
        List<T> meanings = byOutline.getOrDefault(outline(words), List.of()).stream()
                .filter(entry -> IntStream.range(0, words.size())
                        .allMatch(i -> fits(words.get(i), entry.words().get(i))))
                .map(Entry::meaning)
                .distinct()
                .toList();
        return meanings.size() == 1 ? Optional.of(meanings.get(0)) : Optional.empty();
    }

    private static List<String> words(String text) {
        return text.length() > LONGEST
                ? List.of()
                : WORD.matcher(Names.withoutAccents(APOSTROPHE.matcher(text).replaceAll("")))
                        .results()
                        .map(MatchResult::group)
                        .filter(word -> !LINKS.contains(word))
                        .toList();
    }

    private static String outline(List<String> words) {
        return words.stream()
                .map(LooseNames::bare)
                .map(word -> word.substring(0, Math.min(word.length(), SHORTEST_ABBREVIATION)))
                .collect(Collectors.joining(" "));
    }

    private static boolean fits(String typed, String name) {
        return typed.endsWith(".") ? name.startsWith(bare(typed)) : stem(typed).equals(stem(bare(name)));
    }

    private static String bare(String word) {
        return word.replace(".", "");
    }

    private static String stem(String word) {
        return GENDER.matcher(PLURAL.matcher(word).replaceFirst("")).replaceFirst("");
    }
}
