create extension if not exists pg_trgm;

-- Every text field of a row, so that one index narrows any search or text filter.
create function search_text(name text, kind text, code text, language text) returns text
  language sql immutable parallel safe
  return lower(
    (name || E'\n' || coalesce(kind, '') || E'\n' || coalesce(code, '') || E'\n' || coalesce(language, ''))
    collate natural_order
  );

create index node_by_text on node using gin (search_text(name, kind, code, language) gin_trgm_ops);
