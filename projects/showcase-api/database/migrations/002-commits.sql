-- One row. Every write locks it first, so commits get their numbers in the order they become visible.
create table head (sequence bigint not null);
insert into head values (0);

-- Both the change feed and the memory of idempotency keys.
create table commit_log (
  sequence bigint primary key,
  idempotency_key text not null unique,
  request_hash text not null,
  body json not null,
  committed_at timestamptz not null default now()
);

-- Deleted rows wait here, so that no read has to step over them.
create table deleted_node (
  id bigint primary key,
  -- The row that the user deleted; the others went with it.
  deleted_with bigint not null,
  content jsonb not null,
  deleted_at timestamptz not null default now()
);
create index deleted_node_by_deletion on deleted_node (deleted_with);
