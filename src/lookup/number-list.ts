import { decodeSavedText } from "../text/charset/guess.js";
import { looksLikeNumber } from "./numbers.js";
/** The lines of a scanned or typed list, each with its number from 1. None if the file is something else. */
export function numberList(bytes: Uint8Array): { typed: string; line: number }[] | undefined {
  const lines = (decodeSavedText(bytes) ?? "")
    .split(/\r\n?|\n/)
    .map((text, at) => ({ text: text.trim(), line: at + 1 }))
    .filter(({ text }, at) => text && !text.startsWith("#") && !(at === 0 && /^(isbns?|lccns?)$/i.test(text)));
  const isList = lines.filter(({ text }) => looksLikeNumber(text)).length * 2 >= lines.length;
  const hasRows = lines.some(({ text }) => /[\t;,].*\p{L}{3}|\p{L}{3}.*[\t;,]/u.test(text));
  return lines.length > 0 && isList && !hasRows ? lines.map(({ text, line }) => ({ typed: text, line })) : undefined;
}
