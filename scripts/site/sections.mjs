import { Parser } from 'marked';
import { EXPLICIT_ANCHOR, oneLine, plainText, textOf } from './html-text.mjs';
import { isReference } from './routes.mjs';

/**
 * @typedef {object} Section What the search finds: the text under a heading, or a table row with an anchor.
 * @property {string} anchor
 * @property {string} heading
 * @property {string} text
 * @property {string} code
 */

/** TypeDoc's headings for the parts of a name's description, which mean nothing as search results. */
const PART_HEADING =
  /^(Call Signature|Default Value|Examples?|Extend(s|ed by)|Implement(s|ation of)|Inherited from|Overrides|(Type )?Parameters|Remarks|Returns|See|Type Declaration)$/i;

/**
 * @param {string} file
 * @param {string} title
 * @param {import('marked').Token[]} blocks
 * @param {{ anchor: string, token: object }[]} headings
 * @returns {Section[]}
 */
export function sectionsOf(file, title, blocks, headings) {
  const anchors = new Map(headings.map((heading) => [heading.token, heading.anchor]));
  let section = { anchor: '', heading: title, text: '', code: '' };
  const sections = [section];
  for (const block of blocks) {
    if (block.type === 'heading') {
      if (isReference(file) && PART_HEADING.test(block.text)) continue;
      section = { anchor: anchors.get(block), heading: plainText(block.tokens), text: '', code: '' };
      sections.push(section);
    } else if (block.type === 'code') {
      section.code += ` ${block.text}`;
    } else if (block.type === 'table') {
      for (const row of block.rows) {
        const [name, ...cells] = row.map(({ tokens }) => plainText(tokens));
        const anchor = [...row[0].text.matchAll(EXPLICIT_ANCHOR)][0]?.[1];
        if (anchor) sections.push({ anchor, heading: name, text: cells.join(' · '), code: '' });
        else section.text += ` ${name}: ${cells.join(' · ')}`;
      }
    } else {
      section.text += ` ${textOf(Parser.parse([block]))}`;
    }
  }
  return sections.map((each) => ({ ...each, text: oneLine(each.text), code: oneLine(each.code) }));
}
