// What headers mean. Each pattern is for a header as `wordsOf` writes it.

const whole = (words: string): RegExp => new RegExp(`^(?:${words})$`);
const last = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})$`);
const any = (words: string): RegExp => new RegExp(`(?:^| )(?:${words})(?: |$)`);

const NAME_WORDS =
  'name|title|label|nom|nombre|nome|naam|nama|titel|titre|título|libellé|bezeichnung|nazwa|název';
const CODE_WORDS =
  'id|identifier|key|code|no|nr|num|number|ref|kode|kod|código|codigo|codice|nummer|код|コード|代码|코드|키';
const LEVEL_WORDS = 'level|lvl|depth|indent|tier|ebene|stufe|niveau|nivel|livello|уровень|階層|レベル|层级';

export const ID = /* @__PURE__ */ whole('ids?|key|uid|uuid|guid');
/** Ends in a word for a code, as `issue key` and `account number` do. */
export const CODE = /* @__PURE__ */ last(`${CODE_WORDS}|uid|uuid|guid|[a-z]+code`);
export const NAME = /* @__PURE__ */ whole(
  `${NAME_WORDS}|task|task ?name|item|text|summary|subject|название|наименование|名称|名前|件名|이름|요약`,
);
/** Ends in a word for a name, as `account name` does. */
export const NAME_OF = /* @__PURE__ */ last(NAME_WORDS);
export const DESCRIPTION = /* @__PURE__ */ last('description|desc|descr|beschreibung|descripción|descrição');
/** The words in which the headers of a code and its name differ. */
export const CODE_OR_NAME = /* @__PURE__ */ new RegExp(
  `(?<=^| )(?:${CODE_WORDS}|${NAME_WORDS}|description|desc|cd|nm)(?= |$)`,
  'g',
);

export const PARENT =
  /(?<!ap|trans)parent(?!al|hes)|^pid$|eltern|übergeordnet|padre|belongs ?to|part ?of|broader|родител|^親|上级|^父|^상위/;
export const SUPERIOR =
  /manager|\bmgr|report(?:s|ing)? ?to|supervisor|boss|superior|vorgesetzt|\bjefe|epic link/;
export const LEVEL = /* @__PURE__ */ whole(
  `(?:(?:outline|tree|indent|bom|hierarchy|hierarchical|wbs|task|code|display|category) ?)?(?:${LEVEL_WORDS})(?: no| number)?`,
);
export const OUTLINE = /wbs|outline|^psp|gliederung|^edt$/;
export const PATH = /path|pfad|hierarchy|breadcrumb|chemin|ruta/;
/** `level 2`, `title 2`, `l 2 name`. The first group is the word and the second the number. */
export const NUMBERED_LEVEL = /* @__PURE__ */ new RegExp(
  `^(l|lv|cat|title|.*(?:${LEVEL_WORDS}|category)) (\\d+)(?: (?:${NAME_WORDS}|description|desc))?$`,
);
/** Words for a set of things, which may be a level. */
export const GROUP =
  /categor|kategor|group|gruppe|class|family|genus|phylum|kingdom|segment|sector|section|division|department|^dept|abteilung|bureau|agency|ministry|team|unit$|phase|stage|epic|module|chapter|program|industry|continent|region|country|state|province|county|district|city|area|domain|theme|topic/;

/** Only a list of people or firms has these. */
export const CONTACT = /* @__PURE__ */ any('e ?mail|phone|telephone|mobile|fax|street|address');

/** Headers such as a status, which describe a row and are not a level even if they group the rows neatly. */
export const ATTRIBUTE = /* @__PURE__ */ any(
  'type|typ|tipo|kind|status|priority|severity|resolution|rank|assignee|assigned|owner|reporter|creator|author|' +
    'lead|responsible|gender|sex|colou?r|currency|quarter|month|weekday|period|tags?|labels|notes?|comments?|url|email',
);
/** Codes, and references to other rows: digits that are no amount. */
export const REFERENCE = /* @__PURE__ */ new RegExp(
  `${CODE.source}|${any('predecessors?|successors?|depends|dependency|dependencies|prerequisites?|blocked by|vorgänger|nachfolger|wbs|outline|version|ids|codes|refs|references?|zip|phone|isbn|sku').source}`,
);
/** Ends in a word for digits that may look like a date, as the version `10.12.13` does. */
export const SERIAL = /* @__PURE__ */ last('version|firmware|sku|isbn|phone');
export const AMOUNT = /* @__PURE__ */ any(
  'costs?|price|amount|total|sum|budget|value|rate|fee|salary|revenue|sales|balance|weight|hours|days|qty|quantity|' +
    'preis|kosten|betrag|menge|gewicht|prix|montant|precio|importe|preço|valor',
);
export const DURATION = /* @__PURE__ */ any(
  'duration|work|effort|elapsed|spent|length|hours|dauer|durée|ratio|scale',
);

/** Words that identify a row as the header. */
export const HEADER_WORDS = [ID, NAME, LEVEL, NUMBERED_LEVEL, OUTLINE, PARENT, /^path$/];
/** Words that headers have, but the labels above a table too. */
export const COMMON = /* @__PURE__ */ whole(
  'no|nr|code|identifier|description|status|type|phase|start|end|finish|owner|category',
);
