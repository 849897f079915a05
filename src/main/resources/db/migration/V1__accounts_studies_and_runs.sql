create table account (
    id            varchar(36) primary key,
    login         varchar(100) not null unique,
    password_hash varchar(200) not null,
    administrator boolean not null,
    created_at    timestamp with time zone not null
);

-- Its one possible row makes sure that only one visitor becomes the first administrator.
create table installation (
    id         integer primary key check (id = 1),
    created_at timestamp with time zone not null
);

create table study (
    id          varchar(36) primary key,
    owner_id    varchar(36) not null references account (id),
    kind        varchar(40) not null,
    name        varchar(200) not null,
    document    text not null,
    fingerprint varchar(64) not null,
    revision    integer not null,
    last_run    integer not null,
    updated_at  timestamp with time zone not null
);
create index study_owner on study (owner_id);

create table study_part (
    study_id varchar(36) not null references study (id) on delete cascade,
    name     varchar(200) not null,
    content  text not null,
    version  varchar(36) not null,
    primary key (study_id, name)
);

create table run (
    id          varchar(36) primary key,
    study_id    varchar(36) not null references study (id) on delete cascade,
    number      integer not null,
    type        varchar(40) not null,
    inputs      text not null,
    fingerprint varchar(64) not null,
    settings    text not null,
    status      varchar(20) not null,
    failure     text,
    result      text,
    created_at  timestamp with time zone not null,
    finished_at timestamp with time zone,
    unique (study_id, number)
);

create table run_part (
    run_id   varchar(36) not null references run (id) on delete cascade,
    part     integer not null,
    progress double precision not null,
    preview  text,
    result   text,
    primary key (run_id, part)
);

-- The queue of db-scheduler, which fixes these names.
create table scheduled_tasks (
    task_name            varchar(100) not null,
    task_instance        varchar(100) not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            varchar(200),
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_due on scheduled_tasks (execution_time);
