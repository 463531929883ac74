/** Walks the XML of a workbook's part. No entity but XML's own is expanded. */
/// <reference path="./saxen.d.ts" />
import { Parser } from 'saxen';
import { damaged } from './zip';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  /** `text` is what stood since the last tag opened. */
  close?(tag: string, text: string): void;
}

const local = (name: string) => name.slice(name.indexOf(':') + 1);

export function walk(xml: string | undefined, { open, close }: Visitor): void {
  if (xml === undefined) return;
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes, decode) => {
    text = '';
    open?.(local(name), () => {
      const decoded: Attributes = {};
      const raw = attributes();
      for (const key in raw) decoded[local(key)] = decode(raw[key] ?? '');
      return decoded;
    });
  });
  parser.on('text', (value, decode) => {
    text += decode(value);
  });
  parser.on('cdata', (value) => {
    text += value;
  });
  parser.on('closeTag', (name) => close?.(local(name), text));
  parser.on('error', () => {
    throw damaged();
  });
  parser.parse(xml);
}

/** The attributes of every element with this name. */
export function elements(xml: string | undefined, name: string): Attributes[] {
  const found: Attributes[] = [];
  walk(xml, { open: (tag, attributes) => tag === name && found.push(attributes()) });
  return found;
}
