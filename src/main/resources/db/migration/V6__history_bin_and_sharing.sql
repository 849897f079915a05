-- Set while the study lies in the bin.
alter table study add column binned_at timestamp with time zone;

-- A try counts from its start, so that one which kills its worker counts too.
alter table run_part add column tries integer default 0 not null;

create table study_share (
    study_id   varchar(36) not null references study (id) on delete cascade,
    account_id varchar(36) not null references account (id) on delete cascade,
    access     varchar(20) not null,
    primary key (study_id, account_id)
);
create index study_share_account on study_share (account_id);

create table study_edit (
    study_id varchar(36) not null references study (id) on delete cascade,
    number   integer not null,
    author   varchar(100) not null,
    made_at  timestamp with time zone not null,
    action   varchar(20) not null,
    -- The edit that this one undid, redid or went back to; otherwise 0.
    target   integer not null,
    -- What changed, in words, as a JSON list.
    changes  text not null,
    primary key (study_id, number)
);

-- What the document, the name or a part held before an edit: gzip in Base64, or empty if there was no such part.
create table study_edit_item (
    study_id varchar(36) not null,
    number   integer not null,
    item     varchar(210) not null,
    earlier  text not null,
    size     integer not null,
    primary key (study_id, number, item),
    foreign key (study_id, number) references study_edit (study_id, number) on delete cascade
);
