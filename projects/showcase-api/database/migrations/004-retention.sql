-- For purging old entries.
create index commit_log_by_age on commit_log (committed_at);
create index deleted_node_by_age on deleted_node (deleted_at);
