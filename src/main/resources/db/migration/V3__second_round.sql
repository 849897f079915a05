-- A study without a row in panel now asks one questionnaire. Those that exist keep their three.
create table asks_all_by_default (
    study_id varchar(36) primary key references study (id) on delete cascade
);

insert into asks_all_by_default (study_id) select id from study;

-- JSON: the expert's weight, reasons and first-round answers. Null until there is one of them.
alter table expert add column stance text;

create table second_round (
    study_id varchar(36) primary key references study (id) on delete cascade,
    -- JSON: the team's weights when the round opened.
    team     text not null
);
