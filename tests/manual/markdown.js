/** The manual's pages, with their blocks of code, links and anchors. */
import { readdirSync, readFileSync } from 'node:fs';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { inProject } from '../web/support/command';

const inDocs = readdirSync(inProject('docs'), { recursive: true });
const paths = ['README.md', ...inDocs.filter((n) => n.endsWith('.md')).map((n) => `docs/${n}`)];

const textOf = (token) => (token.tokens ? token.tokens.map(textOf).join('') : token.text);

/** A block's `mark` is the comment just above it: `<!-- NAME -->` or `<!-- NAME: DETAIL -->`. */
export function readPage(path, source = readFileSync(inProject(path), 'utf8')) {
  const page = { path, blocks: [], links: [], anchors: [], spans: [] };
  const slugger = new Slugger();
  let above;
  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === 'space') return;
    if (token.type === 'heading') page.anchors.push(slugger.slug(textOf(token)));
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'codespan') page.spans.push(token.text);
    if (token.type === 'code') {
      const [, mark, detail] = /^<!-- ([a-z ]+)(?:: (.+))? -->\s*$/s.exec(above?.raw) ?? [];
      page.blocks.push({ language: token.lang, text: `${token.text}\n`, mark, detail });
    }
    above = token;
  });
  return page;
}

export const pages = paths.map((path) => readPage(path));
