import { decodeHTML } from 'entities';
import { Parser } from 'marked';

export const EXPLICIT_ANCHOR = /<a (?:id|name)="([^"]*)"\s*>/g;

/** @param {string} html */
export const textOf = (html) =>
  decodeHTML(html.replace(/<br\s*\/?>|<\/t[dh]>/g, ' ').replace(/<[^>]*>/g, ''));

/** @param {string} text */
export const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** @param {import('marked').Token[]} tokens Inline tokens. */
export const plainText = (tokens) => oneLine(textOf(Parser.parseInline(tokens)));
