// Labels and numbers around an equation, and the remarks in brackets after it.

import { builtInFunction, GREEK } from "../../alphabet.js";
import type { Source } from "../../source.js";
import type { Document } from "../input-kind.js";
import { isSureWord } from "./words.js";

const LIST_NUMBER =
  /^[ \t]*(?:\d{1,3}(?:\.\d{1,3}){0,2}[.)]|\(?(?:[a-h]|i{1,3}|i?v|vi{1,3})\)|(?:[a-h]|i{1,3}|i?v)\.|\*|\d{1,2}\.(?=[a-z](?:'|_)))(?:[ \t]+|(?<=\d\.))(?=[\w`∂∇\\([{|]|-\S|\n)/gm;
const LEADER = /(?:(?<!\.)\.{3,99}|…|(?<!-)-{2,99}|\b[Ee]q(?:n?\.|uation))(?=[ \t]*\(\d[\w.]*\)[ \t]*$)/gm;
const INSIDE = String.raw`((?:[^()[\]\n]|[([][^()[\]\n]{0,99}[)\]]){1,200})`;
const LAST_BRACKET = new RegExp(
  String.raw`(?<=([^-+*/^=<>([{∈\s])(\s{1,99}))[([]${INSIDE}[)\]](?=[ \t]*(?:[,;\n]|\.(?:\s|$)|\(\d|$))`,
  "g",
);
const FIRST_BRACKET = /^[ \t]*\(([A-Za-z][\w' .-]{0,40})\)[ \t]+(?=[\w`∂∇\\])/gm;

export function withoutLabels(source: Source, { notes, notation }: Document): Source {
  const leftOut = (label: string) => {
    notes.add(`${label.trim()} is read as a label`);
    return " ";
  };
  const numbered = source
    .rewrite(
      /[ \t]-{1,3}[ \t]+(?:the )?(?:[A-Za-z'-]{3,40} ){1,4}(?:equation|model|system)s?(?=[ \t.]*$)/gm,
      ([label]) => leftOut(label),
    )
    .rewrite(LEADER, " ")
    .rewrite(LIST_NUMBER, ([number]) => leftOut(number));
  if (notation.isMathematica) return numbered;
  const { text } = numbered;
  return numbered
    .rewrite(LAST_BRACKET, ({ index, 0: whole, 1: previous, 2: gap, 3: inside }) => {
      const hasWords = /[a-z] +[\w`]/.test(inside) && (inside.match(/[A-Za-z]+/g) ?? []).some(isSureWord);
      const isApart = gap !== " " || /[,;.]/.test(previous);
      if (isApart && previous === "," && /[=<>]/.test(inside) && notation.isCode) return whole;
      const isAfterName = /(?<![\w`'^{])(?:[A-Za-z]+|`\w+`) $/.test(text.slice(Math.max(0, index - 20), index));
      if (/[=<>∈→]/.test(inside) || (hasWords && !isLabel(inside, text, false))) return `;${inside};`;
      return isLabel(inside, text, !isAfterName, isApart) ? leftOut(whole) : whole;
    })
    .rewrite(FIRST_BRACKET, ([whole, inside]) => (isLabel(inside, text, true) ? leftOut(whole) : whole));
}

/** (Burgers), (KdV), (sine-Gordon equation), (*); and (H) or (P1), if it stands apart, or may be one and is no name in the text. */
function isLabel(inside: string, text: string, mayBeLetter: boolean, isApart = false): boolean {
  if (/^(?:\*{1,3}|\\(?:ast|star|dagger))$/.test(inside.trim())) return true;
  if (/^[Ee]q(?:n?\.?|uation) ?\d[\w.]*$|^[A-Z][a-z]{3,40} [IV]{1,4}$/.test(inside)) return true;
  if (isApart && /^(?:[a-h]|[A-Z]{1,4}\d*'?(?:_\{?[\w`]+\}?)?)$/.test(inside)) return true;
  if (!/^[A-Za-z][\w' .,&-]*$/.test(inside.trim()) || / - |_|(?:^| )[a-z](?:,| |$)(?=.)/.test(inside)) return false;
  const words = inside.match(/[A-Za-z]+\d*/g) as string[];
  const occursOnce = (word: string) => text.split(new RegExp(`(?<![A-Za-z\\\\])${word}(?![A-Za-z])`), 3).length <= 2;
  if (words.some((word) => GREEK.has(word) || builtInFunction(word))) return false;
  if (words.length === 1 && /^[A-Z]\d*$/.test(words[0])) return mayBeLetter && occursOnce(words[0]);
  if (words.some((word) => word.length === 1) && !/'s\b/.test(inside)) return false;
  const isName = (word: string) => /[A-Z].*[A-Z]|^[A-Z][a-z]{2}/.test(word);
  const isEnglish = (word: string) => !inside.includes("-") && /^[a-z]{4,}$/.test(word) && /[aeio]/.test(word);
  return words.some((word) => (isName(word) || isEnglish(word)) && (words.length > 1 || occursOnce(word)));
}
