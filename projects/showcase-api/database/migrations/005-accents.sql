-- Text in small letters and with no accents, as the list's own search compares it.
-- Only Latin and Greek letters lose their marks: in other scripts a mark makes another letter, as in й.
create function fold_text(value text) returns text
  language sql immutable parallel safe
  return case
    -- ASCII is spared the slow steps.
    when octet_length(value) = length(value) then lower(value collate "C") collate natural_order
    else translate(
      normalize(
        regexp_replace(
          normalize(lower(value collate natural_order), nfd),
          '([a-z\u00df-\u02af\u0370-\u03ff])[\u0300-\u036f]+', '\1', 'g'
        ),
        nfc
      ),
      'ıøłđħς', 'ioldhσ'
    )
  end;

drop index node_by_text;

create or replace function search_text(name text, kind text, code text, language text) returns text
  language sql immutable parallel safe
  return fold_text(
    name || E'\n' || coalesce(kind, '') || E'\n' || coalesce(code, '') || E'\n' || coalesce(language, '')
  );

create index node_by_text on node using gin (search_text(name, kind, code, language) gin_trgm_ops);
