-- What a running part has made so far, for the pages that watch it. It goes when the run ends.
create table run_piece (
    run_id  varchar(36) not null,
    part    integer not null,
    number  integer not null,
    content text not null,
    primary key (run_id, part, number),
    foreign key (run_id, part) references run_part (run_id, part) on delete cascade
);
