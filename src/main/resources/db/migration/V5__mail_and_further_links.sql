alter table guest add column email varchar(254);
alter table guest add column mail_language varchar(20);

-- The last mail with the guest's present link. Its text is not kept, since that holds the link.
alter table guest add column mail_occasion varchar(20);
alter table guest add column mail_note text;
alter table guest add column mail_state varchar(20);
alter table guest add column mail_at timestamp with time zone;
alter table guest add column mail_failure text;

-- A link in a reminder. It works for as long as the guest's own token hash is the one that it stands for.
create table further_link (
    token_hash varchar(64) primary key,
    guest_id   varchar(36) not null references guest (id) on delete cascade,
    stands_for varchar(64) not null
);
create index further_link_guest on further_link (guest_id);
